import { Deadline, parseDuration, TimeoutError } from '@curfew/core'
import { callHook, closeSource, isCausedByAbort } from '@curfew/core/internal'
import { currentDeadline, runWithDeadline } from '@curfew/node'
import type { ArgumentsHost, CallHandler, ExecutionContext } from '@nestjs/common'
import { Observable } from 'rxjs'
import { type Call, handle } from './call.ts'
import { exchangeOf, logger } from './platform.ts'
import { settingsOf } from './route-settings.ts'

/** Gives one GraphQL field, microservice message or WebSocket message a deadline of its own. */
export function interceptMessage(context: ExecutionContext, next: CallHandler): Observable<unknown> {
  const settings = settingsOf(context)
  if (settings === undefined) return next.handle()
  const { timeout = 25_000, onLate, ambient } = settings
  const log = (error: unknown): void => logger.error(error)
  return new Observable((subscriber) => {
    const limit = typeof timeout === 'function' ? timeout(context) : timeout
    const parent = graphqlDeadline(context)
    const deadline = new Deadline(limit === false ? Infinity : parseDuration(limit, 'timeout'), { parent })
    let over = false
    const call: Call = {
      context,
      deadline,
      isOver: () => over,
      discard: (result) => closeSource(result, deadline.reason),
      report(error) {
        if (isCausedByAbort(error, deadline.reason)) return
        if (onLate) callHook(() => onLate({ kind: 'error', error }, context), log)
        else log(error)
      },
    }
    deadline.onAbort(async (reason) => {
      over = true
      // If the whole HTTP request has ended, nobody is left to read an error, and Nest would log one.
      if (parent?.aborted) subscriber.next(null)
      else subscriber.error(reason instanceof TimeoutError ? await transportError(context, reason) : reason)
      subscriber.complete()
    })
    if (over) return
    // Where the request's deadline is the ambient one, the field's takes its place.
    const inherits = ambient ?? (parent !== undefined && parent === currentDeadline())
    const work = (inherits ? runWithDeadline(deadline, () => handle(call, next)) : handle(call, next)).subscribe({
      next: (value) => over || subscriber.next(value),
      error: (error) => over || subscriber.error(error),
      complete: () => over || subscriber.complete(),
    })
    deadline.onAbort(() => work.unsubscribe())
    return () => {
      deadline.release()
      work.unsubscribe()
    }
  })
}

/** The deadline of the HTTP request that a GraphQL field is part of. */
export function graphqlDeadline(host: ArgumentsHost): Deadline | undefined {
  return host.getType<string>() === 'graphql' ? exchangeOf(host.getArgByIndex(2)?.req)?.deadline : undefined
}

/** Each transport hides any error but its own kind behind "Internal server error". */
async function transportError(context: ExecutionContext, error: TimeoutError): Promise<unknown> {
  const { code, message } = error
  const payload = { status: 'error', code, message }
  try {
    if (context.getType() === 'rpc') return new (await import('@nestjs/microservices')).RpcException(payload)
    if (context.getType() === 'ws') return new (await import('@nestjs/websockets')).WsException(payload)
  } catch (failure) {
    logger.error(failure)
  }
  return Object.assign(error, { extensions: { code } })
}
