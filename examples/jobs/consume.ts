import { type Duration, isTimeout } from 'curfew'
import { runWithTimeout } from 'curfew/node'

type Handle<Job> = (job: Job, signal: AbortSignal) => Promise<void>

/** Gives each job its own limit, so that one which hangs cannot hold the queue up. */
export async function consume<Job>(jobs: AsyncIterable<Job>, handle: Handle<Job>, limit: Duration = '5m') {
  for await (const job of jobs) {
    try {
      await runWithTimeout(limit, (deadline) => handle(job, deadline.signal))
    } catch (error) {
      console.error(isTimeout(error) ? 'The job timed out' : 'The job failed', job, error)
    }
  }
}
