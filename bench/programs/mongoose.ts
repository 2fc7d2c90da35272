// node mongoose.ts URL
import { Deadline } from 'curfew'
import { withTimeouts } from 'curfew/mongoose'
import { runWithDeadline } from 'curfew/node'
import mongoose from 'mongoose'
import { median } from '../report.ts'

const SIZE = 10
const EACH = 30
const TURNS = 60

const create = () => mongoose.createConnection(process.argv[2], { maxPoolSize: SIZE })
const modelOn = (connection) => connection.model('Item', new mongoose.Schema({ _id: Number }))

/** Microseconds of this process's CPU for each query, with ten callers that each have `deadline`. */
async function round(Item, deadline) {
  const before = process.cpuUsage()
  const caller = async () => {
    for (let i = 0; i < EACH; i++) await Item.findById(1).lean()
  }
  await Promise.all(Array.from({ length: SIZE }, () => runWithDeadline(deadline, caller)))
  const { user, system } = process.cpuUsage(before)
  return (user + system) / (SIZE * EACH)
}

const deadline = new Deadline('1h')
const models = {
  plain: [modelOn(create()), deadline],
  'plain again': [modelOn(create()), deadline],
  'wrapped, no deadline': [modelOn(withTimeouts(create())), undefined],
  'wrapped, under a deadline': [modelOn(withTimeouts(create())), deadline],
  'wrapped, under a deadline and `timeout`': [modelOn(withTimeouts(create(), { timeout: '10s' })), deadline],
}
await models.plain[0].replaceOne({ _id: 1 }, {}, { upsert: true })

// Short rounds take turns, so that each ratio compares neighbours in time. The first fifth warms up.
const names = Object.keys(models)
const turns = []
for (let turn = 0; turn < TURNS; turn++) {
  const times = {}
  for (const each of names.map((_, index) => names[(index + turn) % names.length]))
    times[each] = await round(...models[each])
  if (turn >= TURNS / 5) turns.push(times)
}
const ratio = (each) => median(turns.map((times) => times[each] / times.plain))
process.send(names.map((each) => ({ name: each, time: median(turns.map((times) => times[each])), ratio: ratio(each) })))
