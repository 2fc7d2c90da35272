import { setTimeout as sleep } from 'node:timers/promises'
import { startMariaDb, startPostgres } from '../conformance/e2e/processes.ts'
import { result } from './child.ts'
import { inTurn, median, print, SETS } from './report.ts'

const SERVERS = { pg: startPostgres, mysql2: startMariaDb, Sequelize: startPostgres, 'postgres.js': startPostgres }

export async function sql() {
  const cpuRows = []
  const waveRows = []
  for (const [driver, start] of Object.entries(SERVERS).filter(([name]) =>
    new RegExp(process.env.ONLY ?? '').test(name),
  )) {
    const { config, stop } = await start()
    const run = (task, ...more) => result('sql.ts', task, driver, JSON.stringify(config), ...more)
    try {
      // A server listens a moment before it accepts logins.
      await sleep(1000)
      const sets = []
      for (let set = 0; set < SETS; set++) sets.push(await run('cpu'))
      for (const [index, { name }] of sets[0].entries()) {
        const middle = (key) => median(sets.map((set) => set[index][key]))
        cpuRows.push([driver, name, middle('time').toFixed(1), `×${middle('ratio').toFixed(3)}`])
      }
      // The other two use the same code to stop a statement.
      if (driver !== 'pg' && driver !== 'mysql2') continue
      for (const { name, first, all } of await inTurn(['plain', 'wrapped'], (variant) => run('wave', variant))) {
        waveRows.push([driver, name, Math.round(first), Math.round(all)])
      }
    } finally {
      await stop()
    }
  }
  print('Client CPU for `SELECT 1`', ['driver', 'pool', 'µs a query', 'against plain'], cpuRows)
  print(
    'A pool of 10 after 30 queries of 1 s, with a limit of 200 ms',
    ['driver', 'pool', 'ms from the limit to the next answer', 'ms until all 10 are free'],
    waveRows,
  )
}
