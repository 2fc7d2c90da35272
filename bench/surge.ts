import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { start } from './child.ts'
import { startNginx } from './nginx.ts'
import { openLoop } from './open-loop.ts'
import { CANDIDATES, LIMIT } from './programs/shedders.ts'
import { SHAPES } from './shapes.ts'

/** The surge begins at 0. Before it the load is half the capacity. */
const [BEGIN, SETTLED, END] = [-2 * LIMIT, 5 * LIMIT, 11 * LIMIT]
/** A timeout's own answer cannot arrive before the limit. */
const IN_TIME = 1.1 * LIMIT

/** Gives the functions that measure a service. `database` is how to connect to PostgreSQL. */
export function surges(database) {
  async function withServer(name, workload, proxied, use) {
    const server = start('overloaded.ts', name, workload, JSON.stringify(database))
    try {
      const port = await server.next()
      const nginx = proxied ? await startNginx(port) : undefined
      return await use(nginx?.port ?? port).finally(nginx?.stop)
    } finally {
      await server.stop()
    }
  }

  /** What the bare framework serves in a second to 32 clients that each wait for their answer. */
  const capacityOf = remembered((framework, workload, proxied) =>
    withServer(`${framework}, bare`, workload, proxied, async (port) => {
      const url = `http://127.0.0.1:${port}/r0/1`
      const load = (time) => promisify(execFile)('wrk', ['-t1', '-c32', `-d${time}`, url])
      const { stdout } = await load('2s').then(() => load('6s'))
      return Number(/Requests\/sec: +([\d.]+)/.exec(stdout)[1])
    }),
  )

  /** One surge on a fresh server. `clients` is `kept alive`, `reconnecting` or `nginx`. */
  const surge = remembered(async (name, workload, load, clients, shape) => {
    const { pick, meanCost = 1 } = SHAPES[shape]
    const capacity = await capacityOf(CANDIDATES[name].framework, workload, clients === 'nginx')
    const rate = (time) => (capacity * (time < 0 ? 0.5 : load)) / meanCost
    const hangsUp = clients === 'reconnecting'
    const plan = { rate, from: BEGIN, to: END, pick, patience: IN_TIME, hangsUp, spare: hangsUp ? 0 : rate(0) * 2 }
    const requests = await withServer(name, workload, clients === 'nginx', (port) => openLoop(port, plan))
    const settled = requests.filter(({ at }) => at >= SETTLED)
    const good = settled.filter(({ status, took }) => status === 200 && took <= LIMIT)
    return {
      good: good.reduce((sum, { cost }) => sum + cost, 0) / ((capacity * (END - SETTLED)) / 1000),
      answered: settled.filter(({ status }) => status).length / settled.length,
      median: good.map(({ took }) => took).sort((one, other) => one - other)[good.length >> 1] ?? 0,
      failed: requests.filter(({ status }) => status !== 200).length,
    }
  })

  /** The share of requests that fail in two situations where all would finish in time: a slow upstream, and a busy CPU. */
  async function falseRefusals(name) {
    const plan = { rate: () => 200, from: BEGIN, to: END, ...SHAPES['40 routes'], patience: IN_TIME, spare: 0 }
    const requests = await withServer(name, 'upstream', false, (port) => openLoop(port, plan))
    const load = (port) => promisify(execFile)('wrk', ['-t1', '-c32', '-d10s', `http://127.0.0.1:${port}/r0/1`])
    const { stdout } = await withServer(name, 'cpu', false, load)
    return [
      requests.filter(({ status }) => status !== 200).length / requests.length,
      Number(/Non-2xx.*: (\d+)/.exec(stdout)?.[1] ?? 0) / Number(/(\d+) requests in/.exec(stdout)[1]),
    ]
  }

  return {
    falseRefusals,
    surge: (name, workload, load, clients = 'kept alive', shape = '40 routes') =>
      surge(name, workload, load, clients, shape),
  }
}

function remembered(measure) {
  const known = new Map()
  return (...args) => {
    if (!known.has(args.join())) known.set(args.join(), measure(...args))
    return known.get(args.join())
  }
}
