import { Deadline } from 'curfew'
import { median } from '../report.ts'
import { heap } from './heap.ts'

const plain = process.argv[3] === 'setTimeout'
const make = plain ? () => setTimeout(heap, 600_000) : () => new Deadline(600_000)
const end = plain ? clearTimeout : (deadline) => deadline.release()

const pending = Array(Number(process.argv[2])).fill(null)
const before = heap()
for (let i = 0; i < pending.length; i++) pending[i] = make()
const bytes = (heap() - before) / pending.length

// As on a server: the oldest ends, and a new one takes its place.
const times = []
let oldest = 0
for (let round = 0; round < 7; round++) {
  const start = performance.now()
  for (let i = 0; i < 1e6; i++, oldest = (oldest + 1) % pending.length) {
    end(pending[oldest])
    pending[oldest] = make()
  }
  times.push((performance.now() - start) / 1000)
}
process.send({ time: median(times), bytes })
