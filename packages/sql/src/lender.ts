import type { Deadline } from '@curfew/core'

/** What a connection is lent under. */
export interface Terms {
  /** The borrower's ambient deadline. */
  readonly deadline: Deadline | undefined
  /** For a query on the pool, the pool's own limit, which has run since the wait began. The loan releases it. */
  readonly limit: Deadline | undefined
  /** Whether the pool itself has borrowed the connection, for one query. */
  readonly single: boolean
  /** When the wait began, for the events. */
  readonly since: number | undefined
}

/**
 * A query on the pool that has been given an idle connection. Nearly every one ends in time, and a loan would have had
 * nothing to decide. So it goes to the driver as on the plain pool, and gets its loan only if it turns out to need one.
 */
export interface Errand {
  /** Has the pool give the query to the driver. */
  send(): void
  /** The query is over. Does nothing a second time, or after `handOver`. */
  end(): void
  /** A loan takes over, under these terms. */
  handOver(): Terms
}

export type Done<Connection> = (error: Error | null | undefined, connection?: Connection) => void

/** How one driver's pool gives out connections. */
export interface Lender<Connection, Waiter = unknown> {
  /** Asks the plain pool for a connection. Returns the request's entry in the pool's queue, if it has one. */
  request(done: Done<Connection>): Waiter | undefined
  /** Takes a request out of the pool's queue, if it is still there, and fails it. */
  withdraw(waiter: Waiter, reason: Error): void
  /** Returns a connection that came too late. */
  giveBack(connection: Connection): void
  lend(connection: Connection, terms: Terms): void
  /** Whether the driver has no statement for `connection`. */
  isIdle(connection: Connection): boolean
  /** Sends `errand`, and ends it when its query is over. Returns what hands it over to a loan, if it is still running. */
  run(connection: Connection, errand: Errand): () => void
}
