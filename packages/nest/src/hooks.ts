import { checkVersion } from './check-version.ts'
import { startingCall } from './handler-run.ts'
import { invokeHttp, proxy, route, sortErrors } from './http-route.ts'
import { invokeMessage } from './message.ts'
import { exchangeOf } from './platform.ts'
import { wrapNest } from './private-members.ts'
import { select } from './route-filter.ts'

/** Puts Curfew in the path of every Nest handler in the process. One without a deadline runs as it did. */
export function hookIntoNest(): void {
  checkVersion()
  wrapNest({
    route,
    proxy,
    select,
    filters: sortErrors,
    invoke(invocation) {
      // A GraphQL field must not touch the response that it shares.
      if (invocation.type !== 'http') return invokeMessage(invocation)
      const exchange = exchangeOf(invocation.args[0])
      return exchange ? invokeHttp(invocation, exchange) : invocation.proceed(invocation.interceptors, invocation.start)
    },
    argument: (value) => (value instanceof Promise ? (startingCall()?.gate(value) ?? value) : value),
  })
}
