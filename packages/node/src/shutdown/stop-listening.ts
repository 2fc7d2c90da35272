import { createServer } from 'node:http'
import type { Server } from 'node:net'

/** The longest that the server goes on listening for want of a good moment, in milliseconds. */
const MAX_WAIT = 1000

/** How short a turn of the event loop must be, in milliseconds. A busy process settles for more the longer it has waited. */
const SHORT_TURN = { first: 0.1, perMs: 1 / 200 }

/**
 * Closes the listener at a moment when no connection is waiting, or else at `latest`, by `performance.now()`. The system
 * resets those that it has queued, with the requests that they carry, and Node accepts only one in each turn. So the
 * moment is right after a turn that has accepted none, and that was too short for many to have come since it looked.
 *
 * Unless clients `areConnecting`, the moment is now. Each answer from now on closes a connection, and so brings a new one.
 */
export function stopListening(server: Server, latest: number, areConnecting: boolean): Promise<void> {
  const since = performance.now()
  const until = Math.min(since + MAX_WAIT, latest)
  let turnBeganAt = areConnecting ? -Infinity : Infinity
  const noteConnection = (): unknown => (turnBeganAt = -Infinity)
  // V8 compiles `close` at its first call, which would take three times as long as the closing itself.
  createServer().close()
  return new Promise((resolve) => {
    const look = (): void => {
      const now = performance.now()
      const isGood = now - turnBeganAt < SHORT_TURN.first + (now - since) * SHORT_TURN.perMs
      if (server.listening && !isGood && now < until) {
        turnBeganAt = now
        setImmediate(look)
        return
      }
      if (server.listening) server.close()
      server.off('connection', noteConnection)
      resolve()
    }
    server.on('connection', noteConnection)
    setImmediate(look)
  })
}
