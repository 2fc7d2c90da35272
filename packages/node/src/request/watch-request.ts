import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Settings } from '@curfew/exchange'
import type { Adapter, NodeRequest, NodeResponse } from '../adapter/adapter.ts'
import type { Exchange } from '../adapter/exchange.ts'
import { NodeExchange } from './node-exchange.ts'

/**
 * Puts a request under a deadline, as `req.deadline`. A request has one: a second call lays its settings over the
 * first's. If the result is `cutOff`, the response is on its way and the handler must not start. Throws only what a
 * `timeout` function throws, or if that returns no duration.
 */
export function watchRequest<Args extends unknown[]>(
  adapter: Adapter<Args>,
  settings: Settings,
  req: NodeRequest,
  res: NodeResponse,
  args: Args,
): Exchange<Args> {
  const exchange = open(adapter, settings, req, res, args)
  attachSoon(exchange)
  return exchange as Exchange as Exchange<Args>
}

/** As `watchRequest`, and then calls `proceed`. A request that has been answered when that returns costs less. */
export function serveRequest<Args extends unknown[], Next>(
  adapter: Adapter<Args>,
  settings: Settings,
  req: NodeRequest,
  res: NodeResponse,
  args: Args,
  proceed: (exchange: Exchange<Args>, next: Next) => void,
  next: Next,
): void {
  const exchange = open(adapter, settings, req, res, args)
  try {
    proceed(exchange as Exchange as Exchange<Args>, next)
  } finally {
    attachSoon(exchange)
  }
}

function open(adapter: object, settings: Settings, req: NodeRequest, res: NodeResponse, args: unknown[]): NodeExchange {
  let exchange = findNodeExchange(req)
  if (exchange === undefined) {
    // HTTP/2's compatibility objects mirror HTTP/1.1's. Where they differ, connection.ts knows.
    exchange = new NodeExchange(adapter, settings, req as IncomingMessage, res as ServerResponse, args)
    if (hasFakeTimers()) exchange.attach()
  } else if (!exchange.cutOff) {
    exchange.adapter = adapter
    exchange.args = args
    exchange.configure(settings)
  }
  return exchange
}

/** The exchange that `watchRequest` made for Node's request `req`, if any. */
export const findExchange: (req: NodeRequest) => Exchange | undefined = findNodeExchange

export function findNodeExchange(req: NodeRequest): NodeExchange | undefined {
  return (req as { deadline?: { lifecycle?: NodeExchange } }).deadline?.lifecycle
}

// A timer and a `close` listener are most of what a request costs, and one that is answered in its first turn of the event
// loop needs neither. So the transport starts both only when that turn ends, before any timer or I/O can run.

const settled = Promise.resolve()
const realTimeout = setTimeout

/** Whether a test has put in fake timers. It may move its clock at any moment, so nothing can wait to attach. */
function hasFakeTimers(): boolean {
  return setTimeout !== realTimeout || 'clock' in setTimeout
}

/** Has `exchange` attach, in the caller's async context, once all the code of this turn has run. */
function attachSoon(exchange: NodeExchange): void {
  if (isDecided(exchange)) exchange.attach()
  // A tick that a promise job asks for comes after all the other jobs.
  else settled.then(() => (isDecided(exchange) ? exchange.attach() : process.nextTick(attach, exchange)))
}

/** Whether there is nothing to gain by waiting. A handler that has taken its signal is about to wait for something. */
function isDecided({ attached, res, machine }: NodeExchange): boolean {
  return attached || res.writableEnded || machine.deadline.inUse
}

function attach(exchange: NodeExchange): void {
  exchange.attach()
}
