import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import type { Deadline } from 'curfew'

/** Runs `file` in a thread, and resolves to the first message that it posts. */
export async function inWorker(file: URL, workerData: unknown, deadline: Deadline): Promise<unknown> {
  deadline.throwIfAborted()
  const worker = new Worker(file, { workerData })
  try {
    const [result] = await deadline.race(once(worker, 'message'))
    return result
  } finally {
    void worker.terminate() // stops even an endless loop
  }
}
