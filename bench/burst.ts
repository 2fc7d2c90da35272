import { once } from 'node:events'
import { connect } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { start } from './child.ts'
import { APPS } from './programs/apps.ts'
import { inTurn, print } from './report.ts'

const COUNT = 10_000

/** Opens `COUNT` requests that all expire at one instant, and times each answer's arrival from it. */
async function measure(framework, variant) {
  const server = start('server.ts', framework, 'bursts', variant, 'burst')
  const port = await server.next()
  const sockets = []
  try {
    while (sockets.length < COUNT) {
      // From several loopback addresses, since the search for a free port slows as one address fills.
      const localAddress = `127.0.0.${2 + sockets.length / 250}`
      const batch = Array.from({ length: 250 }, () =>
        connect({ port, host: '127.0.0.1', localAddress }).on('error', () => {}),
      )
      sockets.push(...batch)
      await Promise.all(batch.map((socket) => once(socket, 'connect')))
    }
    const expiry = Date.now() + 3000
    const lateness = []
    const answers = sockets.map(async (socket) => {
      socket.write(`GET / HTTP/1.1\r\nHost: a\r\nx-expiry: ${expiry}\r\n\r\n`)
      const chunk = await new Promise((resolve) => socket.once('data', resolve))
      if (/^HTTP\/1.1 (408|50[34])/.test(chunk.toString('latin1', 0, 12))) lateness.push(Date.now() - expiry)
    })
    await sleep(expiry - 200 - Date.now())
    const cpuBefore = await server.ask('cpu')
    await Promise.race([Promise.all(answers), sleep(30_000, null, { ref: false })])
    lateness.sort((a, b) => a - b)
    return {
      answered: lateness.length,
      cpu: Math.round(((await server.ask('cpu')) - cpuBefore) / COUNT),
      p50: lateness[COUNT * 0.5] ?? Infinity,
      p99: lateness[COUNT * 0.99] ?? Infinity,
    }
  } finally {
    for (const socket of sockets) socket.resetAndDestroy()
    await server.stop()
  }
}

export async function burst() {
  const only = new RegExp(process.env.ONLY ?? '')
  const names = Object.entries(APPS).flatMap(([framework, { bursts = {} }]) =>
    Object.keys(bursts).map((name) => `${framework}: ${name}`),
  )
  const rows = await inTurn(
    names.filter((name) => only.test(name)),
    (name) => measure(...name.split(': ')),
  )
  print(
    `${COUNT} requests that expire together`,
    ['', 'answered', 'CPU per expiry, µs', 'p50 lateness, ms', 'p99 lateness, ms'],
    rows.map(Object.values),
  )
}
