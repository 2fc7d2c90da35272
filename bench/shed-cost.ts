import { connect } from 'node:net'
import { start } from './child.ts'
import { APPS } from './programs/apps.ts'
import { median, print, SETS } from './report.ts'

const REQUEST = Buffer.from('GET / HTTP/1.1\r\nHost: bench\r\n\r\n')
const [CONNECTIONS, SLICE] = [32, 1000]
const ROUNDS = { warm: 30, measured: 30 }

/** Kept-alive clients that each wait for their answer. `slice` resolves with how many of its answers were 200. */
function clients(port) {
  const buffer = Buffer.alloc(4096)
  const idle = []
  let count = { answers: 0, good: 0, resolve(_good) {} }
  const sockets = Array.from({ length: CONNECTIONS }, () => {
    // Each answer is one write, so it is one read.
    function callback() {
      if (buffer.latin1Slice(9, 12) === '200') count.good++
      if (++count.answers < SLICE) return socket.write(REQUEST) || true
      if (count.answers === SLICE) count.resolve(count.good)
      idle.push(socket)
    }
    const socket = connect({ port, host: '127.0.0.1', noDelay: true, onread: { buffer, callback } })
    idle.push(socket)
    return socket
  })
  const slice = () =>
    new Promise((resolve) => {
      count = { answers: 0, good: 0, resolve }
      for (const socket of idle.splice(0)) socket.write(REQUEST)
    })
  return { slice, close: () => sockets.map((socket) => socket.destroy()) }
}

/** The apps take short turns, so that the machine's noise hits them alike. Gives each one's µs a request. */
async function measure(framework) {
  const server = start('shedding.ts', framework)
  const apps = (await server.next()).map(clients)
  const totals = apps.map(() => 0)
  try {
    for (let round = -ROUNDS.warm; round < ROUNDS.measured; round++) {
      // Each starts in its turn, so that none always follows the same one.
      for (const index of apps.map((_, place) => (place + round + ROUNDS.warm) % apps.length)) {
        const app = apps[index]
        const before = await server.ask('cpu')
        const good = await app.slice()
        if (round < 0) continue
        if (good !== (index < 3 ? SLICE : 0)) throw new Error(`App ${index} on ${framework} served ${good} of ${SLICE}`)
        totals[index] += (await server.ask('cpu')) - before
      }
    }
    return totals.map((total) => total / (SLICE * ROUNDS.measured))
  } finally {
    for (const app of apps) app.close()
    await server.stop()
  }
}

export async function shedCost() {
  const rows = []
  for (const framework of Object.keys(APPS).filter(
    (name) => APPS[name].curfew && new RegExp(process.env.ONLY ?? '').test(name),
  )) {
    const sets = []
    for (let set = 0; set < SETS; set++) sets.push(await measure(framework))
    const ratio = (of, to) => {
      const ratios = sets.map((times) => times[of] / times[to])
      return `${median(ratios).toFixed(2)} (${Math.min(...ratios).toFixed(2)}–${Math.max(...ratios).toFixed(2)})`
    }
    rows.push([framework, median(sets.map(([plain]) => plain)).toFixed(0), ratio(1, 0), ratio(2, 0), ratio(3, 2)])
  }
  print(
    'Server CPU per request',
    ['', 'served without shed, µs', 'the same again', 'served with shed', 'refused, against that'],
    rows,
  )
}
