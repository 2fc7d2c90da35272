import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { promisify } from 'node:util'
import { start } from './child.ts'
import { APPS } from './programs/apps.ts'
import { median, print, SETS } from './report.ts'

/** Loads one server, and gives the number of requests. */
async function load(port, seconds) {
  const { stdout } = await promisify(execFile)('wrk', [
    '-t1',
    '-c32',
    `-d${seconds}s`,
    '--timeout',
    '20s',
    `http://127.0.0.1:${port}/`,
  ])
  if (/Socket errors|Non-2xx/.test(stdout)) throw new Error(stdout)
  return Number(/(\d+) requests in/.exec(stdout)[1])
}

/** The headline: a route that waits and uses its signal, against the least that one can write by hand. */
export function signal(framework) {
  return compare(framework, 'signals', 'after a turn')
}

/** Each way of setting a limit, against the bare framework. */
export function cpu(framework) {
  return compare(framework, 'variants', process.env.ROUTE ?? 'at once')
}

/** `diagnose` against `ambient` alone, on a route that makes three calls. */
export async function diagnose() {
  const upstream = createServer((_req, res) => res.end('ok'))
  upstream.keepAliveTimeout = 0
  await once(upstream.listen(0, '127.0.0.1'), 'listening')
  const names = [
    'ambient',
    'ambient again',
    'ambient, only listening',
    'ambient and diagnose',
    'ambient and diagnose, with stacks',
  ]
  for (const client of ['fetch', 'node:http']) {
    const launch = (name) => start('diagnosed.ts', name, client, upstream.address().port)
    await measure(`express, three calls by ${client}`, names, launch)
  }
  upstream.close()
}

function compare(framework, list, route) {
  const launch = (name) => start('server.ts', framework, list, name, route)
  return measure(`${framework}, answering ${route}`, Object.keys(APPS[framework][list]), launch)
}

/** All the servers run at once on one core, so that the machine's noise hits them alike. */
async function measure(title, all, launch) {
  const only = new RegExp(process.env.ONLY ?? '')
  const names = all.filter((name, index) => index === 0 || only.test(name))
  const sets = []
  for (let set = 0; set < SETS; set++) {
    const servers = names.map(launch)
    try {
      const ports = await Promise.all(servers.map((server) => server.next()))
      const loadAll = (seconds) => Promise.all(ports.map((port) => load(port, Math.ceil(seconds * names.length))))
      const cpuTimes = () => Promise.all(servers.map((server) => server.ask('cpu')))
      // With less, the compiler's own work is still part of the figure, above all on Nest.
      await loadAll(5)
      const before = await cpuTimes()
      const counts = await loadAll(2.5)
      sets.push((await cpuTimes()).map((time, index) => (time - before[index]) / counts[index]))
    } finally {
      await Promise.all(servers.map((server) => server.stop()))
    }
  }
  const rows = names.map((name, index) => {
    const ratios = sets.map((times) => times[index] / times[0])
    const range = `${Math.min(...ratios).toFixed(2)}–${Math.max(...ratios).toFixed(2)}`
    return [name, median(sets.map((times) => times[index])).toFixed(1), `×${median(ratios).toFixed(2)}`, range]
  })
  print(`Server CPU per request: ${title}`, ['', 'µs', `against ${names[0]}`, 'range'], rows)
}
