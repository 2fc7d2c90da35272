import { vi } from 'vitest'

export { setTimeout as sleep } from 'node:timers/promises'

/** A limit that a test means to pass. */
export const SHORT = 50
/** A limit that outlasts the whole run. A request that one test leaves hanging must not expire during another. */
export const LONG = 3_600_000

export const never = () => new Promise(() => {})

/** Blocks the event loop. */
export const block = (ms) => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms)

/** Resolves with the reason once the deadline's signal aborts. */
export function aborted({ signal }) {
  return new Promise((resolve) => {
    if (signal.aborted) resolve(signal.reason)
    else signal.addEventListener('abort', () => resolve(signal.reason))
  })
}

/** A promise with its `open`. */
export function gate() {
  const { promise, resolve } = Promise.withResolvers()
  return Object.assign(promise, { open: resolve })
}

/** Retries `check` until it stops throwing. */
export const until = (check) => vi.waitFor(check, { timeout: 10_000, interval: 5 })

/** Writes `piece` every `ms` until the request has an answer, or `count` times. Resolves when it stops. */
export async function trickle({ request, done }, piece, ms, count = 2000) {
  let answered = false
  done.then(() => (answered = true))
  for (let i = 0; i < count && !answered && !request.destroyed; i++) {
    request.write(piece)
    await new Promise((resolve) => setTimeout(resolve, ms))
  }
}

/** Resolves once the server has seen the response's connection close. */
export function closed(res) {
  const over = res.stream ?? res
  return new Promise((resolve) =>
    over.closed || over.destroyed ? setImmediate(resolve) : over.once('close', () => setImmediate(resolve)),
  )
}
