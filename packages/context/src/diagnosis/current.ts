import { executionAsyncId, executionAsyncResource } from 'node:async_hooks'
import { runInContext, stepContext } from '../ambient/step.ts'
import type { Waits } from './waits.ts'

// Whose wait is it? After an `await`, async context says. A callback may have the context of whichever request opened a
// shared connection, so there only a caller that Curfew knows can say.

const KEY = Symbol.for('curfew.callers')
const shared = globalThis as { [KEY]?: (Waits | undefined)[] }

/** The waits of the requests whose code is on the stack, the innermost last. Shared between installed copies. */
export function callers(): (Waits | undefined)[] {
  shared[KEY] ??= []
  return shared[KEY]
}

/** The waits of the request whose code is running, if it is diagnosed and that is sure. */
export function currentWaits(): Waits | undefined {
  const known = shared[KEY]
  if (known === undefined) return undefined
  if (known.length > 0) return known.at(-1)
  const { waits } = stepContext()
  return waits && mayHaveLostContext() ? undefined : waits
}

/** Runs `fn`, and all that it starts, as the code of the request that has `waits`. Undefined means none that is diagnosed. */
export function runWithWaits<T>(waits: Waits | undefined, fn: () => T): T {
  if (waits === undefined && shared[KEY] === undefined) return fn()
  callers().push(waits)
  try {
    return stepContext().waits === waits ? fn() : runInContext({ waits }, fn)
  } finally {
    callers().pop()
  }
}

/** Whether the code that is running now is a callback. What follows an `await` or a `then` never loses its context. */
export function mayHaveLostContext(): boolean {
  return executionAsyncId() !== 0 && !(executionAsyncResource() instanceof Promise)
}
