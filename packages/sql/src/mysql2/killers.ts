import { connect } from 'node:net'
import { runWithDeadline } from '@curfew/context'
import type { Deadline } from '@curfew/core'
import type { MysqlConnection, MysqlPool } from '../private-members.ts'
import { checkGreeting, checkVictim } from './find-session.ts'

/** How long a connection that has no kill to send waits for one, in milliseconds. */
const LINGER = 250
const ER_NO_SUCH_THREAD = 1094

interface Killer {
  connection: MysqlConnection & { end(): void }
  /** How many kills are under way. */
  kills: number
  /** The statements that it has not yet answered, by what fails each. */
  pending: Set<(error: unknown) => void>
  checked?: Promise<void>
  /** Why its connection was closed. */
  lost?: unknown
  timer?: NodeJS.Timeout
}

/** Sends a pool's `KILL QUERY` statements, one at a time, on one extra connection for each server and user. */
export class Killers {
  readonly #pool: MysqlPool
  readonly #open = new Map<string, Killer>()

  constructor(pool: MysqlPool) {
    this.#pool = pool
  }

  /**
   * Resolves once the server has marked the statement that runs on `victim`. Rejects with no kill sent if the session
   * might be someone else's. Leaves nothing open after `grace`.
   */
  async kill(victim: MysqlConnection, grace: Deadline): Promise<void> {
    const key = `${victim.config.user}@${victim.stream.remoteAddress}`
    const killer = this.#open.get(key) ?? runWithDeadline(undefined, () => this.#connect(key, victim))
    const ask = (sql: string): Promise<unknown[][]> => this.#ask(key, killer, sql)
    clearTimeout(killer.timer)
    killer.kills++
    const unsubscribe = grace.onAbort((reason) => this.#drop(key, killer, reason))
    try {
      killer.checked ??= checkGreeting(killer.connection, ask)
      await killer.checked
      await checkVictim(killer.connection, victim, ask)
      await ask(`KILL QUERY ${victim.threadId}`)
    } catch (error) {
      if ((error as { errno?: number }).errno !== ER_NO_SUCH_THREAD) throw error
    } finally {
      unsubscribe()
      if (--killer.kills === 0 && !killer.lost) killer.timer = setTimeout(() => this.#retire(key, killer), LINGER)
    }
  }

  #ask(key: string, killer: Killer, sql: string): Promise<unknown[][]> {
    return new Promise((resolve, reject) => {
      if (killer.lost) return reject(killer.lost)
      killer.pending.add(reject)
      killer.connection.query(sql, (error, rows) => {
        killer.pending.delete(reject)
        if (error) reject(error)
        else resolve(rows as unknown[][])
        if ((error as { fatal?: boolean } | null)?.fatal) this.#drop(key, killer, error)
      })
    })
  }

  #connect(key: string, victim: MysqlConnection): Killer {
    const config = this.#pool._createConnectionConfig()
    // The victim's settings, since `changeUser` may have changed them. But the pool's password may be newer.
    Object.assign(config, victim.config, config.user === victim.config.user && { password: config.password })
    // Rows are read here in one form, whatever the app has chosen.
    Object.assign(config, { rowsAsArray: true, nestTables: undefined, typeCast: true })
    // A name may stand for several servers, and on another the same number is someone else's session.
    const { remoteAddress } = victim.stream
    if (remoteAddress) config.stream ??= () => connect({ host: remoteAddress, port: config.port, noDelay: true })
    // A pooled connection's class extends the plain one.
    const Connection = Object.getPrototypeOf(victim.constructor)
    const killer: Killer = { connection: new Connection({ config }), kills: 0, pending: new Set() }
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
    killer.lost ??= reason
    for (const fail of killer.pending) fail(reason)
    killer.connection.destroy()
    killer.connection.stream.destroy()
  }
}
