import { Deadline } from 'curfew'
import { median } from '../report.ts'
import { heap } from './heap.ts'

const pending = Array(Number(process.argv[2])).fill(null)
const before = heap()
for (let i = 0; i < pending.length; i++) pending[i] = new Deadline(600_000)
const bytes = (heap() - before) / pending.length

// As on a server: the oldest ends, and a new one takes its place.
const times = []
let oldest = 0
for (let round = 0; round < 7; round++) {
  const start = performance.now()
  for (let i = 0; i < 1e6; i++, oldest = (oldest + 1) % pending.length) {
    pending[oldest].release()
    pending[oldest] = new Deadline(600_000)
  }
  times.push((performance.now() - start) / 1000)
}
process.send({ time: median(times), bytes })
