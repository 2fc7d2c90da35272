import { type Exchange, isDisconnect } from '@curfew/node/adapter'
import { type ArgumentsHost, HttpException, StreamableFile } from '@nestjs/common'
import { isObservable, Observable } from 'rxjs'
import { DisconnectException, TimeoutException } from './exceptions.ts'
import { HandlerRun } from './handler-run.ts'
import { endMiddleware, enterRoute, exchangeOf, logger, rawOf } from './platform.ts'
import type { Filters, Hooks, Invocation, Route } from './private-members.ts'
import { progressOf, trustForecast } from './route-progress.ts'
import { handlerSettingsOf } from './route-settings.ts'

const routes = new WeakSet<Route>()

/** Applies a handler's settings before any guard can be slow. */
export const route: Hooks['route'] = (run, instance, handler) => {
  const settings = handlerSettingsOf(instance.constructor, handler)
  const limited: Route = (request, response, next) => {
    const exchange = enterRoute(settings, request, response, next)
    if (exchange === undefined) return run(request, response, next)
    return exchange.enter() && !exchange.cutOff ? exchange.run(() => run(request, response, next)) : Promise.resolve()
  }
  routes.add(limited)
  return limited
}

/** Lets the timeout reach the filters of the route that the request is in. */
export const proxy: Hooks['proxy'] = (run, filters, join) => {
  const joined = join(run, sortErrors(filters))
  const filter = routes.has(run) && ((error: unknown): Route => join(() => Promise.reject(error), filters))
  return (request, response, next) => {
    if (!filter) return runMiddleware(exchangeOf(request), () => joined(request, response, next))
    const result = joined(request, response, next)
    const exchange = exchangeOf(request)
    if (exchange) progressOf(exchange).filter = filter
    return result
  }
}

/** On Fastify all of Nest's middleware is one hook, so only here is each seen as a step of its own. */
function runMiddleware(exchange: Exchange | undefined, run: () => Promise<unknown>): Promise<unknown> {
  trustForecast(exchange)
  if (exchange === undefined) return run()
  return exchange.abandoned ? Promise.resolve(endMiddleware(exchange)) : exchange.run(run)
}

/** Keeps late errors from `filters`, and a disconnect from being logged as a failure. */
export function sortErrors(filters: Filters): Pick<Filters, 'next'> {
  return {
    next(error, host) {
      const exchange = exchangeOf(host.getArgByIndex(0))
      exchange?.beginCleanUp()
      if (exchange === undefined) filters.next(error, host)
      else if (exchange.abandoned) {
        // `HandlerRun` has reported what the handler threw. These two are what Curfew itself has sent through the interceptors.
        if (!(error instanceof TimeoutException || error === exchange.expiry)) exchange.report(error)
        endMiddleware(exchange)
      } else if (exchange.excuse(error)) filters.next(new DisconnectException(error), host)
      else if (isMidResponse(host)) failMidResponse(exchange, error, () => filters.invokeCustomFilters(error, host))
      else filters.next(error, host)
    },
  }
}

/** Runs a route's interceptors, pipes and handler so that they see the timeout. */
export function invokeHttp(invocation: Invocation, exchange: Exchange): Promise<unknown> {
  const call = new HandlerRun(exchange, (reason) => {
    // Nest itself unsubscribes from a stream that has begun, without an error.
    const left = isDisconnect(reason) && !rawOf(invocation.args[1]).headersSent
    return left && new DisconnectException(reason)
  })
  const intercepted = invocation.interceptors?.length > 0
  let concluded: (() => void) | undefined
  exchange.onCutOff((error) => {
    const conclusion = new Promise<void>((resolve) => (concluded = resolve))
    return call.interrupt(new TimeoutException(error)) && intercepted ? conclusion : undefined
  })
  const result = call.invoke(invocation)
  return intercepted ? result.then((chain) => divert(exchange, chain, () => concluded?.())) : result
}

/** After the limit, what comes out of the interceptors is kept for the response, and Nest gets the plain timeout. */
function divert(exchange: Exchange, chain: unknown, concluded: () => void): unknown {
  if (!isObservable(chain)) return chain
  return new Observable((subscriber) => {
    const conclude = (): void => {
      concluded()
      subscriber.error(exchange.expiry)
    }
    const keep = (outcome?: PromiseSettledResult<unknown>): void => {
      progressOf(exchange).outcome = outcome
    }
    return chain.subscribe({
      next(value) {
        if (!exchange.cutOff) return subscriber.next(value)
        // Only Nest's own way of responding, which is over, could send a stream.
        const body = value instanceof StreamableFile ? value.getStream() : value
        const isStream = Symbol.asyncIterator in Object(body) || body instanceof Response
        if (isStream) exchange.discard(body)
        // As in Nest, the last value counts. `HandlerRun` fails a chain that is slow to end.
        keep(isStream || value === undefined ? undefined : { status: 'fulfilled', value })
      },
      error(reason) {
        if (!exchange.cutOff) return subscriber.error(reason)
        // Anything else is an interceptor's own failure, such as a rollback's, and is not sent to the client.
        if (reason instanceof HttpException) progressOf(exchange).outcome ??= { status: 'rejected', reason }
        else {
          keep(undefined)
          exchange.report(reason)
        }
        conclude()
      },
      complete: () => (exchange.cutOff ? conclude() : subscriber.complete()),
    })
  })
}

function isMidResponse(host: ArgumentsHost): boolean {
  const res = rawOf(host.getArgByIndex(1))
  return res.headersSent && !res.writableEnded
}

/** Nest 11's default filter would end such a response as if it were whole on Express, and crash on Fastify. */
function failMidResponse(exchange: Exchange, error: unknown, tryOwnFilters: () => boolean): void {
  try {
    if (tryOwnFilters()) return
  } catch {
    // The filter has tried to send the headers again.
  }
  exchange.break()
  if (!(error instanceof HttpException)) logger.error(error)
}
