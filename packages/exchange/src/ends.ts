import { type Phase, TimeoutError } from '@curfew/core'

/** A time at which a request expires, in ms after its arrival, with the phase and the limit that its error names. */
export interface End {
  readonly phase: Phase
  readonly atMs: number
  readonly limit: number
}

/** Whether the limit of `phase` holds even with `enforce: false`. */
export function isFirm(phase: Phase): boolean {
  return phase === 'shutdown'
}

/** The earliest of `ends`. With `onlyFirm`, only those count that hold in a dry run too. */
export function earliest(ends: Map<Phase, End> | undefined, onlyFirm: boolean): End | undefined {
  let first: End | undefined
  for (const end of ends?.values() ?? []) {
    if (end.atMs < (first?.atMs ?? Infinity) && (!onlyFirm || isFirm(end.phase))) first = end
  }
  return first
}

/** A timer's stack says nothing of the request, and taking it is the most expensive step when thousands expire together. */
export function stacklessTimeout(limit: number, phase: Phase): TimeoutError {
  const depth = Error.stackTraceLimit
  Reflect.set(Error, 'stackTraceLimit', 0)
  const error = new TimeoutError(limit, { phase })
  Reflect.set(Error, 'stackTraceLimit', depth)
  return error
}
