import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Deadline } from '@curfew/core'
import type { Adapter, NodeRequest, NodeResponse } from '../adapter/adapter.ts'
import type { Exchange } from '../adapter/exchange.ts'
import type { Settings } from '../options/settings.ts'
import { Lifecycle } from './lifecycle.ts'
import type { RequestDeadline } from './request-deadline.ts'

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
  let lifecycle = findLifecycle(req)
  if (lifecycle === undefined) {
    // HTTP/2's compatibility objects mirror HTTP/1.1's. Where they differ, connection.ts knows.
    lifecycle = new Lifecycle(adapter as Adapter, settings, req as IncomingMessage, res as ServerResponse, args)
    ;(req as { deadline?: Deadline }).deadline = lifecycle.deadline
  } else if (!lifecycle.cutOff) {
    lifecycle.adapter = adapter as Adapter
    lifecycle.args = args
    lifecycle.configure(settings)
  }
  return lifecycle as Exchange as Exchange<Args>
}

/** The exchange that `watchRequest` made for Node's request `req`, if any. */
export function findExchange(req: NodeRequest): Exchange | undefined {
  return findLifecycle(req)
}

export function findLifecycle(req: NodeRequest): Lifecycle | undefined {
  return (req as { deadline?: RequestDeadline }).deadline?.lifecycle
}
