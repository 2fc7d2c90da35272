import type { Server } from 'node:http'
import { isTimeout } from 'curfew'
import { createFetch } from 'curfew/client'
import { listen } from '../listen.ts'

/** Every service reads its budget from this header, and passes on what is left in it. */
export const budgetHeader = 'grpc-timeout'

// Calls find the request's deadline by themselves, since the services are `ambient`.
const fetch = createFetch({ budgetHeader })

/** Serves until the parent process goes, and tells it where. */
export async function serve(server: Server): Promise<void> {
  process.once('disconnect', () => server.close().closeAllConnections())
  process.send?.(await listen(server))
}

/** Asks the next service. The shared budget may run out there a moment before it does here. */
export async function ask(ms: string): Promise<unknown> {
  const response = await fetch(`${process.argv[2]}/${Number(ms)}`)
  if (response.status === 503)
    throw Object.assign(new Error('The next service ran out of time'), { code: 'ETIMEDOUT', status: 503 })
  return response.json()
}

/** Runs `work`, and tells the parent process how long it was given and why it stopped. */
export async function observed<T>(budget: number, work: () => Promise<T>): Promise<T> {
  process.send?.({ event: 'started', why: `${Math.floor(budget)} ms left` })
  try {
    return await work()
  } catch (error) {
    process.send?.({ event: 'stopped', why: isTimeout(error) ? 'out of time' : 'its caller left' })
    throw error
  }
}
