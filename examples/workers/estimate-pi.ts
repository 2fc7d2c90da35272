import { parentPort, workerData } from 'node:worker_threads'
import { Deadline } from 'curfew'

const deadline = new Deadline(workerData.limit)
let [inside, all] = [0, 0]
do {
  if (Math.hypot(Math.random(), Math.random()) < 1) inside++
  all++
} while (!deadline.aborted) // reads the clock, so it works though no timer can fire
parentPort?.postMessage((4 * inside) / all)
