import { type ConnectionOptions, type Job, Worker } from 'bullmq'
import type { Duration } from 'curfew'
import { runWithTimeout, waitForCleanUp } from 'curfew/node'

type Build = (job: Job, signal: AbortSignal) => Promise<unknown>

export function startWorker(connection: ConnectionOptions, build: Build, timeout: Duration = '5m'): Worker {
  // BullMQ passes its signal only to a processor that declares all three parameters.
  const processor = (job: Job, _token?: string, signal?: AbortSignal) =>
    runWithTimeout({ timeout, name: job.name, signal, cleanUp: '10s' }, (deadline) => build(job, deadline.signal))
  return new Worker('reports', processor, { connection })
}

/** Stops taking jobs, and cancels any that still run after `grace` ms. Resolves to 0 if all work has stopped. */
export async function stopWorker(worker: Worker, grace = 15_000): Promise<number> {
  const timer = setTimeout(() => worker.cancelAllJobs('shutdown'), grace)
  await worker.close().finally(() => clearTimeout(timer))
  return waitForCleanUp('2s')
}
