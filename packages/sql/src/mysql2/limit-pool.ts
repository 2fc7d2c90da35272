import { TimeoutError } from '@curfew/core'
import { currentDeadline } from '@curfew/node'
import { Borrowing } from '../borrowing.ts'
import type { Limits } from '../limits.ts'
import type { MysqlCommand, MysqlPool, MysqlWaiter } from '../private-members.ts'
import { replaceMethods } from '../replace-methods.ts'
import { underDeadline } from '../under-deadline.ts'
import { catchCommandErrors, watchStreams } from './command-errors.ts'
import { MysqlLender, wasQueued } from './mysql-lender.ts'

type Method = 'getConnection' | 'releaseConnection' | 'query' | 'execute'

/** A query on the pool that has no callback, and so emits its error. */
type Emitting = { command?: MysqlCommand }

/** Puts `getConnection` under the deadline. The pool's `query` and `execute` borrow through it. */
export function limitPool(pool: MysqlPool, limits: Limits): void {
  let inQuery: Emitting | boolean = false

  const plain: Pick<MysqlPool, Method> = replaceMethods(pool, {
    getConnection(callback) {
      const asked = inQuery
      inQuery = false
      const deadline = currentDeadline()
      // One that the pool asks for again has a deadline already.
      if (wasQueued(callback)) lender.request(callback)
      else if (deadline === undefined && limits.timeout === Infinity) lender.request(underDeadline(undefined, callback))
      else if (typeof asked === 'boolean') new Borrowing(lender, limits, deadline, asked, callback).start()
      else {
        const done: MysqlWaiter = (error, connection) => {
          const isOurs = error instanceof TimeoutError || (error && deadline?.aborted)
          if (asked.command && isOurs) catchCommandErrors(asked.command)
          callback(error, connection)
        }
        new Borrowing(lender, limits, deadline, true, done).start()
      }
    },

    releaseConnection: (connection) => lender.release(connection),

    query(...args) {
      const emitting: Emitting | undefined = typeof args[args.length - 1] === 'function' ? undefined : {}
      inQuery = emitting ?? true
      try {
        const command = plain.query.apply(pool, args)
        if (emitting && !command.onResult) {
          watchStreams(command)
          emitting.command = command
        }
        return command
      } finally {
        inQuery = false
      }
    },

    execute(...args) {
      inQuery = true
      try {
        return plain.execute.apply(pool, args)
      } finally {
        inQuery = false
      }
    },
  })
  const lender = new MysqlLender(pool, plain, limits)
}
