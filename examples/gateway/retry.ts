import { setTimeout as sleep } from 'node:timers/promises'
import { type Deadline, isTimeout } from 'curfew'
import { fetchWithTimeout } from 'curfew/client'

const [ATTEMPT, PAUSE] = [300, 50]

/** Tries again for as long as a whole attempt still fits into the deadline. Gives undefined if none has worked. */
export async function getWithRetries(url: string, deadline: Deadline): Promise<unknown> {
  do {
    try {
      const response = await fetchWithTimeout(url, { deadline, timeout: ATTEMPT })
      if (response.ok) return await response.json()
      await response.body?.cancel()
    } catch (error) {
      if (deadline.aborted || !isTimeout(error)) throw error
    }
    await sleep(PAUSE, undefined, { signal: deadline.signal })
  } while (deadline.remaining() > ATTEMPT + PAUSE)
  return undefined
}
