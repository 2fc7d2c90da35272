import { onTestFinished, vi } from 'vitest'

/** A limit that no test reaches by waiting. */
export const HOUR = 3_600_000

/**
 * Returns a function that makes each pending deadline expire now. A test that needs real work done before a limit passes
 * sets it to `HOUR`, waits for the work, and calls this.
 */
export function holdLimits() {
  const timers = vi.isMockFunction(setTimeout) ? setTimeout : vi.spyOn(globalThis, 'setTimeout')
  onTestFinished(() => timers.mockRestore())
  const start = timers.mock.calls.length
  return () => {
    for (const [index, [callback]] of [...timers.mock.calls.entries()].slice(start)) {
      if (callback.name === 'bound #pass' && !timers.mock.results[index].value._destroyed) callback()
    }
  }
}
