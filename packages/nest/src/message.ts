import { Deadline, TimeoutError } from '@curfew/core'
import { callHook, closeSource, isCausedByAbort, isDisconnect, withOwnReason } from '@curfew/core/internal'
import type { Exchange, Settings } from '@curfew/node'
import { contextDeadline, DEFAULT_LIMIT, ignoreErrorsOf, limitOf, runStep, Step } from '@curfew/node/internal'
import { catchError, finalize, isObservable } from 'rxjs'
import { Call } from './call.ts'
import { DisconnectException, TimeoutException } from './exceptions.ts'
import { exchangeOf, logger } from './platform.ts'
import { contextOf, type Invocation } from './private-members.ts'
import { handlerSettingsOf } from './route-settings.ts'

/** The HTTP request that a GraphQL field is part of. */
export function graphqlExchange(type: string, args: unknown[]): Exchange | undefined {
  return type === 'graphql' ? exchangeOf((args[2] as { req?: unknown } | undefined)?.req) : undefined
}

/** Runs the handler of one GraphQL field, microservice message or WebSocket message. */
export function invokeMessage(invocation: Invocation): Promise<unknown> {
  const { instance, handler, interceptors, start, type, args } = invocation
  const settings = handlerSettingsOf(instance.constructor, handler)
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

/** The fields that each HTTP request is running. A subscription's request lasts for very many. */
const fields = new WeakMap<Exchange, Set<(error: TimeoutError) => unknown>>()

/** Has `cutOff` called if the request's limit passes. Returns the unsubscribe. */
function endWith(request: Exchange, cutOff: (error: TimeoutError) => unknown): () => void {
  const running = fields.get(request) ?? new Set()
  if (!fields.has(request)) {
    fields.set(request, running)
    request.onCutOff((error) => {
      for (const each of running) each(error)
    })
  }
  running.add(cutOff)
  return () => void running.delete(cutOff)
}

/** Runs a GraphQL field that has no limit but its request's. */
function invokeField(invocation: Invocation, request: Exchange): Promise<unknown> {
  const call = new Call(request, () => undefined)
  return andThen(
    call.invoke(invocation),
    endWith(request, (error) => call.interrupt(new TimeoutException(error))),
  )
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
  const { onLate, ambient } = settings
  const context = contextOf(invocation)
  const limit = limitOf(settings, context) ?? DEFAULT_LIMIT
  const deadline = new Deadline(limit, { parent: request?.deadline })
  // Where the request's deadline is the ambient one, the field's takes its place.
  const inherits = ambient ?? (request !== undefined && request.deadline === contextDeadline())
  const log = (error: unknown): void => logger.error(error)
  const transport = {
    deadline,
    cutOff: false,
    run: <T>(fn: () => T): T => (inherits ? runStep(new Step(deadline), fn) : fn()),
    discard: (result: unknown): void => closeSource(result, deadline.reason),
    report(error: unknown): void {
      if (isCausedByAbort(error, deadline.reason, timeout)) return
      if (onLate) callHook(() => onLate({ kind: 'error', error }, context), log)
      else log(error)
    },
  }
  const call = new Call(transport, (reason) => reason)
  let timeout: unknown
  let clock = deadline
  const cutOff = async (reason: unknown): Promise<void> => {
    if (transport.cutOff) return
    transport.cutOff = true
    timeout = await transportError(invocation.type, reason)
    call.interrupt(timeout)
  }
  deadline.onAbort((reason) => {
    if (withOwnReason.has(deadline)) ignoreErrorsOf(reason as Error, settings.ignoreAbortErrors)
    if (!isDisconnect(reason)) return cutOff(reason)
    // A client that leaves aborts the signal, and the limit still passes.
    clock = new Deadline(limit - deadline.elapsed()).unref()
    return clock.onAbort(cutOff)
  })
  if (transport.cutOff) throw await transportError(invocation.type, clock.reason)
  // Once the client has left, the parent has no abort left to tell of its limit with.
  const stop = request && endWith(request, cutOff)
  return andThen(call.invoke(invocation), () => {
    clock.release()
    stop?.()
  })
}

/** Each transport hides any error but its own kind behind "Internal server error". */
async function transportError(type: string, error: unknown): Promise<unknown> {
  if (!(error instanceof TimeoutError)) return error
  const { code, message } = error
  const payload = { status: 'error', code, message }
  try {
    if (type === 'rpc') return new (await import('@nestjs/microservices')).RpcException(payload)
    if (type === 'ws') return new (await import('@nestjs/websockets')).WsException(payload)
  } catch (failure) {
    logger.error(failure)
  }
  return Object.assign(error, { extensions: { code } })
}
