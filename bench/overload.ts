import { writeFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { startPostgres } from '../conformance/e2e/processes.ts'
import { chart } from './chart.ts'
import { CANDIDATES } from './programs/shedders.ts'
import { print } from './report.ts'
import { SHAPES } from './shapes.ts'
import { surges } from './surge.ts'

const WORKLOADS = { pool: 'two 20 ms queries on a pool of 8', cpu: 'three 2 ms steps of CPU' }
const OURS = ['Express, Curfew with shed', 'Fastify, Curfew with shed']

const percent = (share) => `${Math.round(share * 100)}%`
const cell = ({ good, answered }) => `${percent(good)}, ${percent(answered)}`

async function inOrder(list, measure) {
  const results = []
  for (const each of list) results.push(await measure(each))
  return results
}

async function peers({ surge }) {
  const names = Object.keys(CANDIDATES).filter((name) => !/(bare|by hand)$/.test(name))
  const ways = [['pool'], ['cpu'], ['cpu', 'reconnecting']]
  const describe = (result) => `${cell(result)} (${Math.round(result.median)} ms)`
  print(
    '40 routes at four times the capacity: good answers as a share of it, requests answered in time (a good one’s median)',
    ['', ...ways.map((way) => way.join(', '))],
    await inOrder(names, async (name) => [
      name,
      ...(await inOrder(ways, ([workload, clients]) => surge(name, workload, 4, clients))).map(describe),
    ]),
  )
}

async function healthy({ falseRefusals }) {
  const names = Object.keys(CANDIDATES).filter((name) => /shed|protection|pressure/.test(name))
  print(
    'Requests refused though all would have finished in time',
    ['', 'slow upstream', 'busy CPU'],
    await inOrder(names, async (name) => [name, ...(await falseRefusals(name)).map(percent)]),
  )
}

async function shapes({ surge }) {
  print(
    'With shed, on the pool: the same at four times the capacity, and requests that failed at 0.8 of it',
    ['', ...OURS, 'Express, 0.8×'],
    await inOrder(Object.keys(SHAPES), async (shape) => [
      shape,
      ...(await inOrder(OURS, (name) => surge(name, 'pool', 4, 'kept alive', shape))).map(cell),
      (await surge(OURS[0], 'pool', 0.8, 'kept alive', shape)).failed,
    ]),
  )
}

async function loads({ surge }) {
  const ways = Object.keys(WORKLOADS).flatMap((workload) =>
    ['kept alive', 'nginx'].map((clients) => [OURS[0], workload, clients]),
  )
  print(
    'With shed, on 40 routes',
    ['', '2×', '4×', '8×'],
    await inOrder([...ways, ['Express, by hand', 'cpu', 'nginx']], async ([name, workload, clients]) => [
      [name, workload, clients].join(', '),
      ...(await inOrder([2, 4, 8], (load) => surge(name, workload, load, clients))).map(cell),
    ]),
  )
}

async function draw({ surge }) {
  const loads = [0.5, 0.8, 2, 4, 8]
  const panels = await inOrder(Object.keys(WORKLOADS), async (workload) => {
    const lines = await inOrder(['Curfew with shed', 'overload-protection', 'Curfew'], async (name) => [
      name === 'Curfew' ? 'a timeout alone' : name,
      await inOrder(loads, async (load) => (await surge(`Express, ${name}`, workload, load)).good),
    ])
    return { title: `40 routes: ${WORKLOADS[workload]}`, lines: Object.fromEntries(lines) }
  })
  writeFileSync(new URL('../docs/reference/overload.svg', import.meta.url), chart(loads, panels))
}

/** `ONLY` may name one of the parts. */
export async function overload() {
  const postgres = await startPostgres()
  try {
    // It listens a moment before it accepts logins.
    await sleep(1000)
    const measures = surges(postgres.config)
    for (const part of [shapes, healthy, peers, loads, draw])
      if (part.name.match(process.env.ONLY ?? '')) await part(measures)
  } finally {
    await postgres.stop()
  }
}
