import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Deadline } from '@curfew/core'
import { callHook, choices, dropBodyHeaders, invalid, logError } from '@curfew/core/internal'
import { listedSettings, type OptionsInput, parseOptions } from '@curfew/exchange'
import type { Adapter, NodeRequest, NodeResponse } from '../adapter/adapter.ts'
import type { Exchange } from '../adapter/exchange.ts'
import { breakConnection } from '../connection/connection.ts'
import { writeProblem } from '../cut-off/write-problem.ts'
import { HeldResponse } from '../request/held-response.ts'
import type { NodeExchange } from '../request/node-exchange.ts'
import { findNodeExchange, watchRequest } from '../request/watch-request.ts'

/** `NoInfer`, which TypeScript has only from 5.4. */
type Given<T> = [T][T extends unknown ? 0 : never]

const plainAdapter: Adapter<[NodeRequest, NodeResponse]> = {}

/** Puts a request that no adapter has seen under a deadline, so that a server's own limit can end it. */
export function watchUnseen(req: NodeRequest, res: NodeResponse): void {
  // The app's options are out of reach here, so this goes by what any of them have said.
  watchRequest(plainAdapter, { ignoreAbortErrors: !choices().throwsAbortErrors }, req, res, [req, res])
}

/**
 * Wraps a `node:http` or `node:http2` request listener. A handler that throws or rejects in time gets a 500, or a
 * broken connection if it had begun to respond, and the error is logged.
 */
export function withTimeout<Req extends NodeRequest = IncomingMessage, Res extends NodeResponse = ServerResponse>(
  handler: (req: Req, res: Res, deadline: Deadline) => unknown,
  options?: OptionsInput<[req: Given<Req>, res: Given<Res>]>,
): (req: Req, res: Res) => void
export function withTimeout(
  handler: (req: NodeRequest, res: NodeResponse, deadline: Deadline) => unknown,
  options?: OptionsInput<[NodeRequest, NodeResponse]>,
  second?: unknown,
): (req: NodeRequest, res: NodeResponse) => void {
  if (typeof handler !== 'function') throw invalid('handler', handler, 'a function (req, res, deadline)')
  const settings = parseOptions(options, second)
  // An entry's `forward` can reach the error handlers of an Express app that has a `timeout()` of its own.
  if ([settings, ...('handle' in handler ? [] : listedSettings(settings))].some(({ forward }) => forward)) {
    throw invalid('forward', true, 'false: a plain server has no error handlers; use onTimeout')
  }
  // An Express or connect app would take a third argument for its last `next`.
  const listener: typeof handler = 'handle' in handler ? (req, res) => handler(req, res, undefined as never) : handler
  return (req, res) =>
    callHook(
      () => {
        const isInner = findNodeExchange(req) !== undefined
        const exchange = watchRequest(plainAdapter, settings, req, res, [req, res])
        if (settings.routes) settings.routes.checkByUse()
        exchange.reachRoute()
        // Curfew sees no step of the handler's own middleware, and so cannot tell when that wraps `end`.
        HeldResponse.addTo(exchange as Exchange as NodeExchange)
        // The outermost may have routes within it that turn `shed` off.
        return exchange.enter(isInner, handler) && exchange.run(() => listener(req, res, exchange.deadline))
      },
      (error) => fail(req as IncomingMessage, res as ServerResponse, error),
    )
}

function fail(req: IncomingMessage, res: ServerResponse, error: unknown): void {
  const exchange = findNodeExchange(req)
  if (exchange?.cutOff) {
    exchange.report(error)
    return
  }
  if (exchange?.ignoreIfDisconnect(error)) {
    if (!res.headersSent) res.statusCode = 499
    res.end()
    return
  }
  logError(error)
  if (!(exchange?.hasBegun() ?? res.headersSent)) {
    dropBodyHeaders(res)
    writeProblem(res, 500, 'INTERNAL_SERVER_ERROR')
  } else if (!res.writableEnded) breakConnection(req, res)
}
