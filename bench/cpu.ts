import { execFile } from 'node:child_process'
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

/** All the servers of `list` run at once on one core, so that the machine's noise hits them alike. */
async function compare(framework, list, route) {
  const only = new RegExp(process.env.ONLY ?? '')
  const names = Object.keys(APPS[framework][list]).filter((name, index) => index === 0 || only.test(name))
  const sets = []
  for (let set = 0; set < SETS; set++) {
    const servers = names.map((name) => start('server.ts', framework, list, name, route))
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
  print(`Server CPU per request: ${framework}, answering ${route}`, ['', 'µs', `against ${names[0]}`, 'range'], rows)
}
