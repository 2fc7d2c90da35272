import { AsyncResource } from 'node:async_hooks'
import { shortLived } from '@curfew/core/internal'
import { runWithDeadline } from '@curfew/node'
import type { Done, Errand, Lender, Terms } from '../lender.ts'
import type { Limits } from '../limits.ts'
import type { MysqlConnection, MysqlPool, MysqlWaiter } from '../private-members.ts'
import { Killers } from './killers.ts'
import { MysqlLink } from './mysql-link.ts'
import { removeFrom } from './remove-from.ts'

const QUEUED: unique symbol = Symbol('curfew.queued')
type Waiter = MysqlWaiter & { [QUEUED]?: true }

type Plain = Pick<MysqlPool, 'getConnection' | 'releaseConnection'>

/** Whether `callback` has been in a pool's queue. When a connection is lost, the pool asks again for its first waiter. */
export const wasQueued = (callback: Waiter): boolean => callback[QUEUED] === true

export class MysqlLender implements Lender<MysqlConnection, Waiter> {
  readonly #pool: MysqlPool
  readonly #plain: Plain
  readonly #limits: Limits
  readonly #killers: Killers
  readonly #links = new WeakMap<MysqlConnection, MysqlLink>()

  constructor(pool: MysqlPool, plain: Plain, limits: Limits) {
    this.#pool = pool
    this.#plain = plain
    this.#limits = limits
    this.#killers = new Killers(pool)
  }

  request(done: Done<MysqlConnection>): Waiter | undefined {
    const pool = this.#pool
    const queue = pool._connectionQueue
    const place = queue.length
    if (pool._freeConnections.length > 0) this.#plain.getConnection.call(pool, done)
    else runWithDeadline(undefined, () => this.#plain.getConnection.call(pool, done))
    if (queue.length === place) return undefined
    const waiter: Waiter = queue.get(place)
    waiter[QUEUED] = true
    return waiter
  }

  withdraw(waiter: Waiter, reason: Error): void {
    if (removeFrom(this.#pool._connectionQueue, waiter)) waiter(reason)
  }

  giveBack(connection: MysqlConnection): void {
    connection.release()
  }

  lend(connection: MysqlConnection, terms: Terms): void {
    this.#linkOf(connection).lend(this.#limits, terms)
  }

  /** The app has released `connection`, or it has left the pool. */
  release(connection: MysqlConnection): void {
    const link = this.#links.get(connection)
    if (link?.isLent) link.release(() => this.#plain.releaseConnection.call(this.#pool, connection))
    else this.#plain.releaseConnection.call(this.#pool, connection)
  }

  isIdle(connection: MysqlConnection): boolean {
    return !connection._command
  }

  /** The callback tells when the query is over, unless the query has a `timeout` of the driver's or must be prepared. */
  run(connection: MysqlConnection, errand: Errand): () => void {
    errand.send()
    const command = connection._command
    const onResult = command?.onResult
    if (!command) errand.end()
    else if (!onResult || !command.next || command.timeout || connection._commands.length > 0) {
      this.#takeOver(connection, errand)
    } else {
      const context = new AsyncResource('curfew')
      command.onResult = shortLived((error, rows, fields) => {
        errand.end()
        context.runInAsyncScope(onResult, command, error, rows, fields)
      })
    }
    return () => {
      // The callback comes a tick after the command's end, when another may have the connection.
      if (command?.next && connection._command === command && connection._pool) this.#takeOver(connection, errand)
    }
  }

  #takeOver(connection: MysqlConnection, errand: Errand): void {
    this.#linkOf(connection).takeOver(this.#limits, errand.handOver())
  }

  #linkOf(connection: MysqlConnection): MysqlLink {
    const link = this.#links.get(connection) ?? new MysqlLink(connection, this.#killers)
    this.#links.set(connection, link)
    return link
  }
}
