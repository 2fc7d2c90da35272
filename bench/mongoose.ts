import { startMongo } from '../conformance/e2e/processes.ts'
import { result } from './child.ts'
import { median, print, SETS } from './report.ts'

export async function mongoose() {
  const { config, stop } = await startMongo()
  const sets = []
  try {
    for (let set = 0; set < SETS; set++)
      sets.push(await result('mongoose.ts', `mongodb://127.0.0.1:${config.port}/bench`))
  } finally {
    await stop()
  }
  const rows = sets[0].map(({ name }, index) => {
    const middle = (key) => median(sets.map((set) => set[index][key]))
    return [name, middle('time').toFixed(1), `×${middle('ratio').toFixed(3)}`]
  })
  print('Client CPU for `findById().lean()` on Mongoose', ['connection', 'µs a query', 'against plain'], rows)
}
