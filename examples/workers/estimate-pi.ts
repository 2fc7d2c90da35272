import { parentPort, workerData } from 'node:worker_threads'
import { Deadline } from 'curfew'

const deadline = new Deadline(workerData.limit)
let [inside, all] = [0, 0]
do {
  if (Math.hypot(Math.random(), Math.random()) < 1) inside++
  all++
} while (!deadline.aborted) // `aborted` checks the clock, so it works in a loop that blocks timers
parentPort?.postMessage((4 * inside) / all)
