import { connect } from 'node:net'
import { runWithDeadline } from '@curfew/context'
import type { Deadline } from '@curfew/core'
import type { MysqlConfig, MysqlConnection } from '../private-members.ts'

// MariaDB can take two seconds over a kill that arrives just as a `SLEEP()` ends. The kills that wait behind it then
// fail too.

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

/** Gives the class of a plain connection, and a copy of the settings that it needs to log in as `victim` has. */
export type LoginOf = (victim: MysqlConnection) => { Connection: object; config: MysqlConfig }

/** Sends a pool's `KILL QUERY` statements, one at a time, on one extra connection for each server and user. */
export class Killers {
  readonly #loginOf: LoginOf
  readonly #open = new Map<string, Killer>()

  constructor(loginOf: LoginOf) {
    this.#loginOf = loginOf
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
    const { Connection, config } = this.#loginOf(victim)
    // Rows are read here in one form, whatever the app has chosen.
    Object.assign(config, { rowsAsArray: true, nestTables: undefined, typeCast: true })
    // A name may stand for several servers, and on another the same number is someone else's session.
    const { remoteAddress } = victim.stream
    if (remoteAddress) config.stream ??= () => connect({ host: remoteAddress, port: config.port, noDelay: true })
    const killer: Killer = {
      connection: Reflect.construct(Connection as never, [{ config }]),
      kills: 0,
      pending: new Set(),
    }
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

// A kill names a session by number, and the driver knows only the number in the server's greeting. A proxy may make
// that one up, and behind a load balancer the killer may reach another server. Either way the number is a stranger's.

type Ask = (sql: string) => Promise<unknown[][]>

/** Rejects unless greetings carry the server's own numbers, as the one that `killer` got shows. */
async function checkGreeting(killer: MysqlConnection, ask: Ask): Promise<void> {
  // With no comment in front, since ProxySQL answers just this text itself, and does know its own numbers in a kill.
  const [[id] = []] = await ask('select connection_id()')
  if (Number(id) !== killer.threadId)
    throw new Error('A proxy hides the connection id, so no KILL was sent. Connect to the server directly.')
}

/** Rejects if the server that `killer` has reached shows that it knows another client by the number of `victim`. */
async function checkVictim(killer: MysqlConnection, victim: MysqlConnection, ask: Ask): Promise<void> {
  const sql = `SELECT id, host FROM information_schema.processlist WHERE id IN (${killer.threadId}, ${victim.threadId})`
  // Some servers that speak MySQL's protocol have no such table.
  const rows = await ask(`/* curfew: whose session is it? */ ${sql}`).catch(() => [])
  const isListed = ({ threadId, stream }: MysqlConnection): boolean =>
    rows.some(([id, host]) => Number(id) === threadId && String(host).endsWith(`:${stream.localPort}`))
  // Ports tell nothing if something on the way changes them.
  if (isListed(killer) && !isListed(victim))
    throw new Error(
      'The connection is to another server, so no KILL was sent. Give the pool the address of one server.',
    )
}
