import { expect } from 'vitest'

/** What `promise` rejects with. */
export const failure = (promise) =>
  promise.then(
    () => expect.unreachable('the call succeeded'),
    (error) => error,
  )
