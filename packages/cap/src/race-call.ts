import type { Deadline } from '@curfew/core'
import { forgiveRejections } from '@curfew/node/internal'

/**
 * Settles as `call` does, or rejects with the reason as soon as `deadline` aborts, and then gives `onLate` the error
 * that `call` may still end with. Nothing is called if it has aborted already. The rejection is safe to leave unhandled.
 */
export async function raceCall<T>(
  deadline: Deadline,
  call: () => Promise<T>,
  onLate?: (error: unknown) => void,
): Promise<T> {
  let work: Promise<T> | undefined
  try {
    deadline.throwIfAborted()
    work = Promise.resolve(call())
    return await deadline.race(work)
  } catch (error) {
    if (!deadline.aborted || error !== deadline.reason) throw error
    if (Object.isExtensible(error)) forgiveRejections(error as Error)
    if (onLate) work?.catch(onLate)
    throw error
  }
}
