import { AsyncLocalStorage } from 'node:async_hooks'
import type { EventEmitter } from 'node:events'
import type { Deadline } from '@curfew/core'
import { invalid } from '@curfew/core/internal'
import type { Exchange } from './adapter/exchange.ts'
import { tapEmit } from './tap-emit.ts'

const KEY = Symbol.for('curfew.ambient')
const shared = globalThis as { [KEY]?: AsyncLocalStorage<Deadline | undefined> }

/** The deadline of the nearest `runWithDeadline`, or of the request being served with `ambient: true`. */
export function currentDeadline(): Deadline | undefined {
  const deadline = shared[KEY]?.getStore()
  const exchange = (deadline as { lifecycle?: Exchange } | undefined)?.lifecycle
  // The code that writes the timeout answer may make calls of its own, so it is spared the spent deadline.
  return exchange?.cutOff && !exchange.abandoned ? undefined : deadline
}

/** Runs `fn`, and all that it starts, with `deadline` as the current one; undefined means none. Does not release it. */
export function runWithDeadline<T>(deadline: Deadline | undefined, fn: () => T): T {
  if (deadline !== undefined && typeof deadline?.onAbort !== 'function') {
    throw invalid('deadline', deadline, 'a Deadline, or undefined')
  }
  if (deadline === shared[KEY]?.getStore()) return fn()
  shared[KEY] ??= new AsyncLocalStorage()
  return shared[KEY].run(deadline, fn)
}

/** A request's events come from the socket's async context, so its listeners would otherwise see no deadline. */
export function emitThrough(emitter: EventEmitter, request: { withAmbient(fn: () => boolean): boolean }): void {
  tapEmit(emitter, (emit, event, args) =>
    emitter.listenerCount?.(event) > 0 ? request.withAmbient(() => emit(event, ...args)) : emit(event, ...args),
  )
}
