import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { Agent, request } from 'node:http'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { freePort, startNginx } from './nginx.ts'
import { print } from './report.ts'

const [GRACE, CLEAN_UP] = [2000, 1000]
/** As an orchestrator does, a little after the time that the process was given. */
const KILL_AFTER = GRACE + CLEAN_UP + 500
const [RESTARTS, CLIENTS, STREAMS] = [20, 64, 8]

/** Starts a process, and gives the function that stops it. */
async function launch(way, port, tally) {
  const args = ['-c', '0', process.execPath, `${import.meta.dirname}/programs/restarted.ts`, way, port, GRACE, CLEAN_UP]
  const child = spawn('taskset', args, { stdio: ['ignore', 'pipe', 'inherit'] })
  const lines = createInterface({ input: child.stdout })
  lines.on('line', (line) => (tally.shieldsLost += { 'shield began': 1, 'shield ended': -1 }[line] ?? 0))
  await once(lines, 'line')
  return async () => {
    const [since, timer] = [performance.now(), setTimeout(() => child.kill('SIGKILL'), KILL_AFTER)]
    const [, signal] = await (child.kill('SIGTERM') && once(child, 'close'))
    clearTimeout(timer)
    tally.killed += Number(signal === 'SIGKILL')
    tally.slowestExit = Math.max(tally.slowestExit, Math.round(performance.now() - since))
  }
}

/** Resolves with the status when the response is over, or with 0 if there was none. */
function send(options, body) {
  return new Promise((resolve) => {
    const onResponse = (res) =>
      res
        .on('error', () => {})
        .on('close', () => resolve(res.statusCode))
        .resume()
    request(options, onResponse)
      .on('error', () => resolve(0))
      .end(body)
  })
}

async function measure(way) {
  const tally = { requests: 0, unanswered: 0, timedOut: 0, shieldsLost: 0, killed: 0, slowestExit: 0 }
  const ports = [await freePort(), await freePort()]
  const stops = await Promise.all(ports.map((port) => launch(way, port, tally)))
  const servers = ports.map((port) => `server 127.0.0.1:${port} max_fails=0;`).join(' ')
  const nginx = await startNginx('app', { pool: `upstream app { ${servers} keepalive 64; }` })
  const target = { host: '127.0.0.1', port: nginx.port, agent: new Agent({ keepAlive: true }) }
  let isOver = false
  async function client(options, bodyOf) {
    while (!isOver) {
      const status = await send({ ...target, ...options }, bodyOf?.())
      if (isOver) return
      tally.requests++
      // nginx's own 502 says that the app gave no answer.
      if (status === 503) tally.timedOut++
      else if (status !== 200) tally.unanswered++
    }
  }
  const order = { method: 'POST', path: '/orders', headers: { 'content-type': 'application/json' } }
  // One in 500 takes longer than the grace.
  const orderBody = () => JSON.stringify({ ms: Math.random() < 0.002 ? 5000 : Math.random() * 100 })
  for (let count = 0; count < CLIENTS; count++) client(order, orderBody)
  for (let count = 0; count < STREAMS; count++) client({ path: '/events' })
  for (let round = 0; round < RESTARTS; round++) {
    await sleep(1000)
    await stops[round % 2]()
    stops[round % 2] = await launch(way, ports[round % 2], tally)
  }
  isOver = true
  target.agent.destroy()
  // The last two are stopped with no load, once their shields have ended.
  await sleep(1000)
  await Promise.all(stops.map((stop) => stop()))
  await nginx.stop()
  return [way, ...Object.values(tally)]
}

export async function restart() {
  const rows = []
  for (const way of ['drain', 'drain with a delay', 'server.close()', 'http-terminator']) rows.push(await measure(way))
  const header = ['', 'requests', 'without an answer', 'answered 503', 'shields lost', 'killed', 'slowest exit, ms']
  print(`${RESTARTS} restarts of two processes behind nginx`, header, rows)
}
