import { executionAsyncId, executionAsyncResource } from 'node:async_hooks'

/** Whether the code that is running now is a callback. What follows an `await` or a `then` never loses its context. */
export function mayHaveLostContext(): boolean {
  return executionAsyncId() !== 0 && !(executionAsyncResource() instanceof Promise)
}
