// Runs every benchmark, or those named: node bench/main.ts [promise] [scale] [signal] [cpu] [cpu:koa] [diagnose] [burst] [restart] [overload] [shed] [sql] [mongoose] [gigabyte]
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { burst } from './burst.ts'
import { result } from './child.ts'
import { cpu, diagnose, signal } from './cpu.ts'
import { mongoose } from './mongoose.ts'
import { overload } from './overload.ts'
import { APPS } from './programs/apps.ts'
import { inTurn, print } from './report.ts'
import { restart } from './restart.ts'
import { shedCost } from './shed-cost.ts'
import { sql } from './sql.ts'

const benchmarks = {
  async promise() {
    const names = [
      'Promise.race',
      'Promise.race again',
      'Curfew',
      'Curfew, function',
      'Curfew, reading signal',
      '@apify/timeout',
      'cockatiel',
      'p-timeout',
    ]
    const rows = await inTurn(names, (name) => result('promise.ts', name))
    print(
      'A timeout that does not fire, 100 at once',
      ['', 'µs a call', 'bytes while pending'],
      rows.map(({ name, time, bytes }) => [name, time.toFixed(2), Math.round(bytes)]),
    )
  },
  async scale() {
    const rows = await inTurn(
      ['Deadline', 'setTimeout'].flatMap((kind) => [1e4, 1e5, 1e6].map((count) => `${count} ${kind}`)),
      (name) => result('scale.ts', ...name.split(' ')),
    )
    print(
      'One more deadline, with many pending',
      ['pending', 'µs to make and release', 'bytes each'],
      rows.map(({ name, time, bytes }) => [name, time.toFixed(2), Math.round(bytes)]),
    )
  },
  ...Object.fromEntries(
    Object.keys(APPS)
      .filter((framework) => APPS[framework].signals)
      .map((framework) => [`signal:${framework}`, () => signal(framework)]),
  ),
  ...Object.fromEntries(Object.keys(APPS).map((framework) => [`cpu:${framework}`, () => cpu(framework)])),
  diagnose,
  burst,
  restart,
  overload,
  shed: shedCost,
  sql,
  mongoose,
  async gigabyte() {
    const rows = []
    for (const coding of ['identity', 'gzip']) {
      for (const mebibytes of [256, 1024])
        rows.push([coding, mebibytes, Math.round(await result('gigabyte.ts', coding, mebibytes))])
    }
    print('A body behind a gzip heartbeat', ["the handler's coding", 'MiB', 'peak RSS, MiB'], rows)
  },
}

const wanted = process.argv.slice(2)
const chosen = Object.keys(benchmarks).filter(
  (name) => wanted.length === 0 || wanted.some((each) => `${name}:`.startsWith(`${each}:`)),
)
if (chosen.length === 0) throw new Error(`No such benchmark. There are: ${Object.keys(benchmarks).join(', ')}`)
// The programs get the first core, and the load comes from the second.
execFileSync('taskset', ['-a', '-cp', '1', String(process.pid)])
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`)
for (const name of chosen) await benchmarks[name]()
