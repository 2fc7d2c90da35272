import { type Exchange, isCausedByAbort, type Settings } from '@curfew/node/adapter'
import { catchError, finalize, isObservable } from 'rxjs'
import { DisconnectException, TimeoutException } from './exceptions.ts'
import { invokeGrpc } from './grpc/invoke-grpc.ts'
import { serverCallOf } from './grpc/server-call.ts'
import { HandlerRun } from './handler-run.ts'
import { MessageTransport } from './message-transport.ts'
import { exchangeOf } from './platform.ts'
import type { Invocation } from './private-members.ts'
import { handlerSettingsOf } from './route-settings.ts'

/** The HTTP request that a GraphQL field is part of. */
export function graphqlExchange(type: string, args: unknown[]): Exchange | undefined {
  return type === 'graphql' ? exchangeOf((args[2] as { req?: unknown } | undefined)?.req) : undefined
}

/** Runs the handler of one GraphQL field, microservice message or WebSocket message. */
export function invokeMessage(invocation: Invocation): Promise<unknown> {
  const { instance, handler, interceptors, start, type, args } = invocation
  const settings = handlerSettingsOf(instance.constructor, handler)
  const grpcCall = settings && serverCallOf(invocation)
  if (grpcCall) return invokeGrpc(invocation, settings, grpcCall)
  const request = graphqlExchange(type, args)
  if (request === undefined)
    return settings ? invokeLimited(invocation, settings) : invocation.proceed(interceptors, start)
  const result =
    settings && !request.cutOff ? invokeLimited(invocation, settings, request) : invokeField(invocation, request)
  // Nest logs every error of a resolver but an HttpException, and these two are no failure of the field's.
  const quiet = (error: unknown): never => {
    if (request.expiry && isCausedByAbort(error, request.expiry)) throw new TimeoutException(request.expiry)
    throw request.excuse(error) ? new DisconnectException(error) : error
  }
  return result.then((value) => (isObservable(value) ? value.pipe(catchError(quiet)) : value), quiet)
}

/** Runs a GraphQL field that has no limit but its request's. */
function invokeField(invocation: Invocation, request: Exchange): Promise<unknown> {
  const call = new HandlerRun(request, () => undefined)
  const step = request.begin((error) => call.interrupt(new TimeoutException(error)))
  return andThen(call.invoke(invocation), () => step.end())
}

/** `result`, with `release` called once it has settled, or once the Observable that it gives has ended. */
function andThen(result: Promise<unknown>, release: () => void): Promise<unknown> {
  return result.then(
    (value) => {
      if (isObservable(value)) return value.pipe(finalize(release))
      release()
      return value
    },
    (error) => {
      release()
      throw error
    },
  )
}

/** Gives the handler a deadline of its own. */
async function invokeLimited(invocation: Invocation, settings: Settings, request?: Exchange): Promise<unknown> {
  const message = new MessageTransport(invocation, settings, request)
  message.exchange.start()
  if (message.failure) throw await message.failure
  return andThen(message.call.invoke(invocation), () => message.exchange.end())
}
