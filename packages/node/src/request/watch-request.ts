import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Settings } from '@curfew/exchange'
import type { Adapter, NodeRequest, NodeResponse } from '../adapter/adapter.ts'
import type { Exchange } from '../adapter/exchange.ts'
import { attachSoon, hasFakeTimers } from './attach-soon.ts'
import { NodeExchange } from './node-exchange.ts'

/**
 * Puts a request under a deadline, as `req.deadline`. A request has one: a second call lays its settings over the
 * first's. If the result is `cutOff`, the answer is on its way and the handler must not start. Throws only what a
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

function open<Args extends unknown[]>(
  adapter: Adapter<Args>,
  settings: Settings,
  req: NodeRequest,
  res: NodeResponse,
  args: Args,
): NodeExchange {
  let exchange = findNodeExchange(req)
  if (exchange === undefined) {
    // HTTP/2's compatibility objects mirror HTTP/1.1's. Where they differ, connection.ts knows.
    exchange = new NodeExchange(adapter as Adapter, settings, req as IncomingMessage, res as ServerResponse, args)
    if (hasFakeTimers()) exchange.attach()
  } else if (!exchange.cutOff) {
    exchange.adapter = adapter as Adapter
    exchange.args = args
    exchange.configure(settings)
  }
  return exchange
}

/** The exchange that `watchRequest` made for Node's request `req`, if any. */
export function findExchange(req: NodeRequest): Exchange | undefined {
  return findNodeExchange(req)
}

export function findNodeExchange(req: NodeRequest): NodeExchange | undefined {
  return (req as { deadline?: { lifecycle?: NodeExchange } }).deadline?.lifecycle
}
