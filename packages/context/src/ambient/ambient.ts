import { AsyncLocalStorage } from 'node:async_hooks'
import type { Deadline } from '@curfew/core'
import { choices, invalid, warn } from '@curfew/core/internal'
import { stepOf } from './step.ts'

const chosen = choices()
const KEY = Symbol.for('curfew.ambient')
const shared = globalThis as { [KEY]?: AsyncLocalStorage<Deadline | undefined> }

/**
 * The deadline of the nearest `runWithTimeout`, `shield` or `runWithDeadline`, or of the request being served with
 * `ambient`. Once a request's or a job's deadline has aborted, only its handler gets it, and only while it runs.
 */
export function currentDeadline(): Deadline | undefined {
  const deadline = contextDeadline()
  return deadline && stepOf(deadline)?.hasLostDeadline ? undefined : deadline
}

/** The deadline under which the running code was started, even if it is no longer the ambient one. */
export function contextDeadline(): Deadline | undefined {
  return shared[KEY]?.getStore()
}

/** Runs `fn`, and all that it starts, with `deadline` as the current one; undefined means none. Does not release it. */
export function runWithDeadline<T>(deadline: Deadline | undefined, fn: () => T): T {
  if (deadline !== undefined && typeof deadline?.onAbort !== 'function') {
    throw invalid('deadline', deadline, 'a Deadline, or undefined')
  }
  if (deadline === contextDeadline()) return fn()
  // An app may make each request's deadline the ambient one by hand.
  if (deadline !== undefined && 'lifecycle' in deadline && !('origin' in deadline)) chosen.ambient = 'chosen'
  shared[KEY] ??= new AsyncLocalStorage()
  return shared[KEY].run(deadline, fn)
}

/** A wrapped pool or client has been called with no deadline. Warns once if no request could have given it one. */
export function warnIfAmbientMissing(caller: string): void {
  if (chosen.ambient !== 'missing') return
  chosen.ambient = 'chosen'
  warn(
    'CURFEW_NOT_AMBIENT',
    `Curfew: ${caller} does not obey the deadline of any request, because \`ambient\` is not set.`,
    "Add `ambient: 'reads'` to the options beside `timeout`. If this is what you want, add `ambient: false`.",
  )
}
