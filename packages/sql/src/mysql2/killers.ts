import { connect } from 'node:net'
import type { Deadline } from '@curfew/core'
import { runWithDeadline } from '@curfew/node'
import type { MysqlConnection, MysqlPool } from '../private-members.ts'

/** How long a connection that has no kill to send waits for one, in milliseconds. */
const LINGER = 250
const ER_NO_SUCH_THREAD = 1094

interface Killer {
  connection: MysqlConnection & { end(): void }
  /** The kills that it has not yet answered, by what fails each. */
  pending: Set<(error: unknown) => void>
  timer?: NodeJS.Timeout
}

/** Sends a pool's `KILL QUERY` statements, one at a time, on one extra connection for each server and user. */
export class Killers {
  readonly #pool: MysqlPool
  readonly #open = new Map<string, Killer>()

  constructor(pool: MysqlPool) {
    this.#pool = pool
  }

  /** Resolves once the server has marked the statement that runs on `victim`. Leaves nothing open after `grace`. */
  kill(victim: MysqlConnection, grace: Deadline): Promise<void> {
    const key = `${victim.config.user}@${victim.stream.remoteAddress}`
    return new Promise<void>((resolve, reject) => {
      const killer = this.#open.get(key) ?? runWithDeadline(undefined, () => this.#connect(key, victim))
      clearTimeout(killer.timer)
      killer.pending.add(reject)
      const unsubscribe = grace.onAbort((reason) => this.#drop(key, killer, reason))
      killer.connection.query(`KILL QUERY ${victim.threadId}`, (error) => {
        unsubscribe()
        killer.pending.delete(reject)
        const { errno, fatal } = (error ?? {}) as { errno?: number; fatal?: boolean }
        if (error && errno !== ER_NO_SUCH_THREAD) reject(error)
        else resolve()
        if (fatal) this.#drop(key, killer, error)
        else if (killer.pending.size === 0) killer.timer = setTimeout(() => this.#retire(key, killer), LINGER)
      })
    })
  }

  #connect(key: string, victim: MysqlConnection): Killer {
    const config = this.#pool._createConnectionConfig()
    // The victim's settings, since `changeUser` may have changed them. But the pool's password may be newer.
    Object.assign(config, victim.config, config.user === victim.config.user && { password: config.password })
    // A name may stand for several servers, and on another the same number is someone else's session.
    const { remoteAddress } = victim.stream
    if (remoteAddress) config.stream ??= () => connect({ host: remoteAddress, port: config.port, noDelay: true })
    // A pooled connection's class extends the plain one.
    const Connection = Object.getPrototypeOf(victim.constructor)
    const killer: Killer = { connection: new Connection({ config }), pending: new Set() }
    killer.connection.on('error', (error) => this.#drop(key, killer, error))
    this.#open.set(key, killer)
    return killer
  }

  #retire(key: string, killer: Killer): void {
    if (this.#open.get(key) !== killer) return
    this.#open.delete(key)
    killer.connection.end()
    killer.connection.stream.destroySoon?.()
  }

  #drop(key: string, killer: Killer, reason: unknown): void {
    if (this.#open.get(key) === killer) this.#open.delete(key)
    clearTimeout(killer.timer)
    for (const fail of killer.pending) fail(reason)
    killer.connection.destroy()
    killer.connection.stream.destroy()
  }
}
