import type { HttpCall } from '../http-call.ts'
import { globalDispatcher } from '../private-members.ts'

type Dispatcher = { dispatch(options: { headers?: object }, handler: unknown): boolean; isMockActive?: boolean }

/** Sets the budget header. fetch follows redirects by itself, and only its dispatcher sees each hop. */
export function stamp(call: HttpCall, init: RequestInit, given: Request | undefined): void {
  const headers = new Headers(init.headers ?? given?.headers)
  init.headers = headers
  call.stamp((name, value) => headers.set(name, value))
  // A Request may carry a dispatcher that cannot be read, and must not be overridden.
  const base = (init.dispatcher ?? (given ? undefined : globalDispatcher())) as Dispatcher | undefined
  if (base === undefined) return
  const dispatcher: Dispatcher = {
    isMockActive: base.isMockActive,
    dispatch(options, handler) {
      // A getter, because a dispatcher that retries sends the same headers object again.
      const live = { configurable: true, enumerable: true, get: () => call.budget, set() {} }
      call.stamp((name) => Object.defineProperty(options.headers ?? {}, name, live))
      return base.dispatch(options, handler)
    },
  }
  Object.assign(init, { dispatcher })
}
