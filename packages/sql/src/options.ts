import type { Duration } from '@curfew/core'

export interface PoolOptions {
  /**
   * The limit for one call: a query on the pool with its wait for a connection, the wait to borrow a connection, or one
   * statement on a borrowed connection. Default: none.
   */
  timeout?: Duration | false | undefined
}
