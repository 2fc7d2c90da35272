import { AsyncLocalStorage } from 'node:async_hooks'
import type { Deadline } from '@curfew/core'
import { type CallHandler, type ExecutionContext, StreamableFile } from '@nestjs/common'
import type { Observable } from 'rxjs'

/** One run of a handler under a deadline, on any transport. */
export interface Call {
  context: ExecutionContext
  deadline: Deadline
  isOver(): boolean
  discard(result: unknown): void
  report(error: unknown): void
}

const calls = new AsyncLocalStorage<Call>()

export function currentCall(): Call | undefined {
  return calls.getStore()
}

/** `next.handle()` for `call`. Nest captures the async context here, not at the subscription. */
export function handle(call: Call, next: CallHandler): Observable<unknown> {
  watchHandler(call.context.getHandler())
  return calls.run(call, () => next.handle())
}

/**
 * No enhancer runs between the last pipe and the handler, and Nest drops the outcome of a handler that nobody
 * subscribes to. It does start every handler with `handler.apply`, so that is where we stand.
 */
function watchHandler(handler: object): void {
  if (Object.hasOwn(handler, 'apply')) return
  const apply = (self: unknown, args: unknown[]): unknown => {
    const call = calls.getStore()
    const run = (): unknown => Reflect.apply(handler as () => unknown, self, args)
    if (call?.context.getHandler() !== handler) return run()
    if (call.isOver()) throw call.deadline.reason
    const discard = (result: unknown): unknown =>
      call.isOver() &&
      result !== undefined &&
      call.discard(result instanceof StreamableFile ? result.getStream() : result)
    const report = (error: unknown): unknown => call.isOver() && call.report(error)
    try {
      const result = run()
      if (result instanceof Promise) result.then(discard, report)
      else discard(result)
      return result
    } catch (error) {
      report(error)
      throw error
    }
  }
  Object.defineProperty(handler, 'apply', { value: apply, configurable: true, writable: true })
}
