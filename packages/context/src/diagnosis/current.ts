import { AsyncLocalStorage } from 'node:async_hooks'
import { mayHaveLostContext } from '../lost-context.ts'
import type { Waits } from './waits.ts'

// Whose wait is it? After an `await`, async context says. A callback may have the context of whichever request opened a
// shared connection, so there only a caller that Curfew knows can say.

interface State {
  readonly storage: AsyncLocalStorage<Waits | undefined>
  /** The requests whose code is on the stack, the innermost last. */
  readonly callers: (Waits | undefined)[]
}

const KEY = Symbol.for('curfew.waits')
const shared = globalThis as { [KEY]?: State }

/** Shared between installed copies, and made for the first request that is diagnosed. */
export function waitState(): State {
  shared[KEY] ??= { storage: new AsyncLocalStorage(), callers: [] }
  return shared[KEY]
}

/** The waits of the request whose code is running, if it is diagnosed and that is sure. */
export function currentWaits(): Waits | undefined {
  const state = shared[KEY]
  if (state === undefined) return undefined
  if (state.callers.length > 0) return state.callers.at(-1)
  const waits = state.storage.getStore()
  return waits && mayHaveLostContext() ? undefined : waits
}

/** Runs `fn`, and all that it starts, as the code of the request that has `waits`. Undefined means none that is diagnosed. */
export function runWithWaits<T>(waits: Waits | undefined, fn: () => T): T {
  if (waits === undefined && shared[KEY] === undefined) return fn()
  const { storage, callers } = waitState()
  callers.push(waits)
  try {
    return storage.getStore() === waits ? fn() : storage.run(waits, fn)
  } finally {
    callers.pop()
  }
}
