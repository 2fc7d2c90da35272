import { AsyncLocalStorage } from 'node:async_hooks'
import type { Deadline } from '@curfew/core'
import { originOf } from './owner.ts'

const KEY = Symbol.for('curfew.rehearsal')
const shared = globalThis as { [KEY]?: AsyncLocalStorage<boolean> }

/** Whether `deadline` is that of a request with `enforce: false`, or of a job within one. */
export function isRehearsing(deadline: Deadline | undefined): boolean {
  return deadline !== undefined && (originOf(deadline) as { rehearsing?: boolean }).rehearsing === true
}

/** Whether the running code is that of a request with `enforce: false`. This needs no `ambient`. */
export function isInRehearsal(): boolean {
  return shared[KEY]?.getStore() === true
}

export function runInRehearsal<T>(rehearsing: boolean, fn: () => T): T {
  if (rehearsing === isInRehearsal()) return fn()
  shared[KEY] ??= new AsyncLocalStorage()
  return shared[KEY].run(rehearsing, fn)
}
