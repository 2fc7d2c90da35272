import { types } from 'node:util'
import { TimeoutError } from '@curfew/core'
import type { Options, RequestError } from 'got'
import { addMembers } from '../client-errors.ts'
import type { HttpCall } from '../http-call.ts'

/**
 * Passes the timeout `error` through the `beforeError` hooks, which got runs for its own timeouts but not for an abort.
 * Resolves with what the caller gets, and never rejects. Returns undefined if there is nothing to run.
 */
export function runErrorHooks(call: HttpCall, error: unknown, details: Details): Promise<unknown> | undefined {
  if (!(error instanceof TimeoutError) || !call.aborted || call.abortedByCaller) return undefined
  const hooks = (details.options as Partial<Options>).hooks?.beforeError
  if (!hooks?.length) return undefined
  // A deadline's reason is shared with other work, so the hooks get an error that they may change.
  const { timeout, phase, message } = error
  const given = call.timedOut
    ? error
    : withDetails(new TimeoutError(timeout, { phase, message, cause: error }), details)
  const run = async (): Promise<unknown> => {
    let result: unknown = given
    for (const hook of hooks) result = await hook(result as RequestError)
    return result
  }
  // To a stream, no error means success.
  const choose = (result: unknown): unknown =>
    result !== given && (result instanceof Error || types.isNativeError(result)) ? result : error
  return run().then(choose, choose)
}

export type Details = Record<'options' | 'request' | 'response' | 'timings', unknown>

/** What the caller gets in place of got's `error`. A timeout of the call's own has the members of got's timeouts. */
export function explain(call: HttpCall, error: unknown, details: Details): unknown {
  const explained = call.explain(error)
  return call.timedOut ? withDetails(explained as Error, details) : explained
}

/** Gives `error` the members of got's timeouts. */
function withDetails(error: Error, details: Details): Error {
  return addMembers(error, { ...details, event: 'request' })
}
