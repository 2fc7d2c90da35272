import { type Phase, TimeoutError } from '@curfew/core'

/** A timer's stack says nothing of the request, and taking it is the dearest step when thousands expire together. */
export function stacklessTimeout(limit: number, phase: Phase): TimeoutError {
  const depth = Error.stackTraceLimit
  Reflect.set(Error, 'stackTraceLimit', 0)
  const error = new TimeoutError(limit, { phase })
  Reflect.set(Error, 'stackTraceLimit', depth)
  return error
}
