import { execFile } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { promisify } from 'node:util'
import { chart } from './chart.ts'
import { start } from './child.ts'
import { startNginx } from './nginx.ts'
import { openLoop } from './open-loop.ts'
import { CANDIDATES, LIMIT } from './programs/shedders.ts'
import { print } from './report.ts'

const WORKLOADS = { pool: 'two 20 ms queries on a pool of 8', cpu: 'three 2 ms steps of CPU' }
const [SETTLED, END] = [3 * LIMIT, 8 * LIMIT]
/** A timeout's own answer cannot arrive before the limit. */
const IN_TIME = 1.1 * LIMIT

async function withServer(name, workload, proxied, use) {
  const server = start('overloaded.ts', name, workload)
  try {
    const port = await server.next()
    const nginx = proxied ? await startNginx(port) : undefined
    return await use(nginx?.port ?? port).finally(nginx?.stop)
  } finally {
    await server.stop()
  }
}

const known = new Map()
const remembered =
  (measure) =>
  (...args) => {
    if (!known.has(args.join())) known.set(args.join(), measure(...args))
    return known.get(args.join())
  }

/** What the bare framework serves in a second to 32 clients that each wait for their answer. */
const capacityOf = remembered((framework, workload, proxied) =>
  withServer(`${framework}, bare`, workload, proxied, async (port) => {
    const load = (time) => promisify(execFile)('wrk', ['-t1', '-c32', `-d${time}`, `http://127.0.0.1:${port}/`])
    const { stdout } = await load('2s').then(() => load('8s'))
    return Number(/Requests\/sec: +([\d.]+)/.exec(stdout)[1])
  }),
)

/** One surge on a fresh server. The figures are for the requests that are sent after its first three limits. */
export const surge = remembered(async (name, workload, load, proxied) => {
  const capacity = await capacityOf(CANDIDATES[name].framework, workload, proxied)
  const rate = capacity * load
  const requests = await withServer(name, workload, proxied, (port) =>
    openLoop(port, { rate, ms: END, patience: IN_TIME, spare: Math.ceil(rate * 2) }),
  )
  const settled = requests.filter(({ at }) => at >= SETTLED)
  const good = settled.filter(({ status, took }) => status === 200 && took <= LIMIT).length
  const answered = (list) => list.filter(({ status }) => status).length / list.length
  return { good: good / ((capacity * (END - SETTLED)) / 1000), answered: answered(settled), ever: answered(requests) }
})

const percent = (share) => `${Math.round(share * 100)}%`
const cell = ({ good, answered }) => `${percent(good)}, ${percent(answered)}`

async function inOrder(list, measure) {
  const results = []
  for (const each of list) results.push(await measure(each))
  return results
}

export async function overload() {
  const workloads = Object.keys(WORKLOADS)
  const ours = Object.keys(CANDIDATES).filter((name) => name.endsWith('shed'))
  const ways = ours.flatMap((name) =>
    workloads.flatMap((workload) => [false, true].map((proxied) => [name, workload, proxied])),
  )
  ways.push(['Express, by hand', 'cpu', true], ['Fastify, by hand', 'cpu', true])
  print(
    'With shed: good answers as a share of the capacity, and requests answered in time (and that from the very start)',
    ['', '2×', '4×', '8×'],
    await inOrder(ways, async ([name, workload, proxied]) => [
      `${name}, ${workload}, ${proxied ? 'nginx' : 'kept alive'}`,
      ...(await inOrder([2, 4, 8], (load) => surge(name, workload, load, proxied))).map(
        (result) => `${cell(result)} (${percent(result.ever)})`,
      ),
    ]),
  )
  if (process.env.ONLY) return
  const names = Object.keys(CANDIDATES).filter((name) => !/(bare|by hand)$/.test(name))
  print(
    'At four times the capacity: good answers as a share of it, and requests answered in time',
    ['', ...Object.values(WORKLOADS)],
    await inOrder(names, async (name) => [
      name,
      ...(await inOrder(workloads, (each) => surge(name, each, 4, false))).map(cell),
    ]),
  )
  const loads = [0.5, 0.9, 2, 4, 8]
  const panels = await inOrder(workloads, async (workload) => {
    const lines = await inOrder(['Curfew with shed', 'overload-protection', 'Curfew'], async (name) => [
      name === 'Curfew' ? 'a timeout alone' : name,
      await inOrder(loads, async (load) => (await surge(`Express, ${name}`, workload, load, false)).good),
    ])
    return { title: WORKLOADS[workload], lines: Object.fromEntries(lines) }
  })
  writeFileSync(new URL('../docs/overload.svg', import.meta.url), chart(loads, panels))
}
