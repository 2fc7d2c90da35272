import { randomInt } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:net'

// The system hands out ports from 32768 up, so another test's socket could take one of those before the server binds it.
// Each worker has a range of its own below that.
const SIZE = 500
const first = 10_000 + (Number(process.env.VITEST_POOL_ID ?? 0) % 40) * SIZE
let next = randomInt(SIZE)

/** A loopback port for a server that cannot be asked which one it has bound. */
export async function freePort() {
  for (let tries = 0; tries < SIZE; tries++) {
    const port = first + (next++ % SIZE)
    const probe = createServer().listen(port, '127.0.0.1')
    if (!(await once(probe, 'listening').catch(() => false))) continue
    await once(probe.close(), 'close')
    return port
  }
  throw new Error(`No port is free from ${first} to ${first + SIZE - 1}`)
}
