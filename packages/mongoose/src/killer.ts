import { holdShutdown, runWithDeadline } from '@curfew/context'
import { Deadline, promiseWithTimeout } from '@curfew/core'
import { warn } from '@curfew/core/internal'
import type { Server, Session, Socket } from './private-members.ts'

/** How long a command has to stop before its connection is closed, in milliseconds. This includes a login. */
const GRACE = 2000

const FIRST_RETRY = 25

/** A command that the server has, and whose caller has been failed. */
interface Running {
  readonly socket: Socket
  readonly reply: Promise<unknown>
}

const kills = new WeakMap<Session, Promise<unknown>>()

/** If `session` is being killed, a promise that resolves when that is over. */
export function pendingKill(session: Session): Promise<unknown> | undefined {
  return kills.get(session)
}

/**
 * Stops commands and transactions on one server with `killSessions`, which any user may send for their own sessions.
 * `maxTimeMS` would not do: it is fixed when a command is sent, and a deadline can be cancelled, moved or released.
 * The pool may be full of the very commands that are to stop, so this has one connection of its own while it is needed.
 */
export class Killer {
  readonly #server: Server
  #socket: Promise<Socket> | undefined
  /** The sessions for the next `killSessions`, which is sent when the one before has its reply. */
  #batch: { ids: unknown[]; sent: Promise<unknown> } | undefined
  #previous: Promise<unknown> | undefined
  #users = 0
  #hasWarned = false

  constructor(server: Server) {
    this.#server = server
  }

  /** Ends what `session` has on the server: its `running` command, its cursors and its transaction. `owner` has used it. */
  kill(session: Session, namespace: unknown, owner: Deadline | undefined, running?: Running): void {
    // The driver gives the id of a session that has ended to the next one, which may be another request's.
    if (session.hasEnded) return
    session.serverSession.isDirty = true
    const { id } = session.serverSession
    // A server runs a write to its end, and keeps a transaction's locks, even if this process has exited.
    const letGo = holdShutdown(owner)
    const stopped = runWithDeadline(undefined, () => this.#stop(id, namespace, running)).then(letGo)
    const all: Promise<unknown> = Promise.all([kills.get(session), stopped]).then(
      () => kills.get(session) === all && kills.delete(session),
    )
    kills.set(session, all)
  }

  /** Never rejects. */
  async #stop(id: unknown, namespace: unknown, running: Running | undefined): Promise<void> {
    const grace = new Deadline(GRACE)
    let state = running ? 'running' : 'answered'
    const ended = running?.reply.then(
      () => (state = 'answered'),
      () => (state = 'failed'),
    )
    this.#users++
    try {
      // A kill that overtakes its command does nothing, so one may not be enough.
      for (let pause = FIRST_RETRY; ended && state === 'running'; pause *= 2) {
        await grace.race(this.#send(id, namespace))
        await promiseWithTimeout(ended, pause, { parent: grace }).catch(() => grace.throwIfAborted())
      }
      // A command that has succeeded may have left a cursor or a transaction open.
      if (state === 'answered') await grace.race(this.#send(id, namespace))
      this.#hasWarned = false
    } catch (error) {
      // The server stops a read whose connection has closed.
      if (state === 'running') running?.socket.onError(new Error('Curfew has closed the connection'))
      this.#warn(error as Error)
    } finally {
      grace.release()
      if (--this.#users === 0) this.#close()
    }
  }

  #send(id: unknown, namespace: unknown): Promise<unknown> {
    if (this.#batch) this.#batch.ids.push(id)
    else {
      // The list is never empty, which would mean all of the user's sessions.
      const ids = [id]
      this.#socket ??= this.#open()
      const sent = Promise.all([this.#socket, this.#previous])
        .finally(() => {
          if (this.#batch?.ids === ids) this.#batch = undefined
        })
        .then(([socket]) => socket.command(namespace, { killSessions: ids }, {}))
      this.#batch = { ids, sent }
      this.#previous = sent.catch(() => {})
    }
    return this.#batch.sent
  }

  #open(): Promise<Socket> {
    const { pool } = this.#server
    return new Promise((resolve, reject) =>
      pool.createConnection((error, socket) => {
        if (socket) resolve(socket)
        else reject(error)
        process.nextTick(() => pool.processWaitQueue())
      }),
    )
  }

  #close(): void {
    this.#socket?.then((socket) => this.#server.pool.destroyConnection(socket, 'idle')).catch(() => {})
    this.#socket = this.#batch = this.#previous = undefined
  }

  /** Warns of a kill that has failed, but not again until one has worked. */
  #warn(cause: Error): void {
    if (this.#hasWarned) return
    this.#hasWarned = true
    const text = `Curfew could not stop an operation or a transaction on ${this.#server.description.address}.`
    warn(
      'CURFEW_CANCEL_FAILED',
      `${text} It may still be running. Look for it with db.currentOp(), and check that the app can open another connection to that server.`,
      cause.message,
    )
  }
}
