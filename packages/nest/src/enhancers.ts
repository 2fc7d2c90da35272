import type { CanActivate, NestInterceptor } from '@nestjs/common'
import { currentCall } from './call.ts'
import { interceptHttp } from './intercept-http.ts'
import { interceptMessage } from './intercept-message.ts'
import { configure, exchangeOf } from './platform.ts'
import { settingsOf } from './route-settings.ts'

// The module and each decorator install these, so one call may meet them three times.

/** Applies a handler's settings before any other guard can be slow. */
export const guard: CanActivate = {
  canActivate(context) {
    // `switchToHttp()` checks nothing, and a GraphQL field must not touch the response that it shares.
    const settings = context.getType() === 'http' && settingsOf(context)
    if (settings) configure(context, settings)
    return true
  },
}

export const interceptor: NestInterceptor = {
  intercept(context, next) {
    if (currentCall()?.context === context) return next.handle()
    if (context.getType() !== 'http') return interceptMessage(context, next)
    const exchange = exchangeOf(context.getArgByIndex(0))
    return exchange ? interceptHttp(exchange, context, next) : next.handle()
  },
}
