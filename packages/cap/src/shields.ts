import type { IncomingMessage } from 'node:http'
import { type Adapter, currentShield, type Exchange, warn } from '@curfew/node/adapter'
import cds, { type Request, type Service } from '@sap/cds'
import { limitOf, limitTransaction } from './transaction.ts'

const WARNINGS = {
  CURFEW_SHIELD_VOID: {
    problem: "uses the request's transaction, so it protects nothing there",
    detail:
      'That transaction is rolled back when the request aborts. Call the service itself, and not `cds.tx(req)`. On a database with one connection, such as SQLite, make no query before the shield.',
  },
  CURFEW_SHIELD_LOCK: {
    problem: 'locks rows, but the lock ends with that query',
    detail: 'Each query in a shield has its own transaction. To keep the lock, write `shield(() => cds.tx(work))`.',
  },
}

/** The warnings that have been given. They name routes from the model, so there are few. */
const warned = new Set<string>()

/**
 * Gives each query and call that a handler makes inside a `shield` a transaction of its own, under the shield's
 * deadline. In the request's transaction it would be refused or rolled back at the abort.
 */
export function separateShields(): void {
  const { run, dispatch } = cds.Service.prototype
  // Whatever is sent to a service comes here as a function, and this is where CAP picks the transaction.
  cds.Service.prototype.run = function (...args) {
    const [work] = args
    const shield = currentShield()
    const outer = shield && typeof work === 'function' && !this.context ? limitOf(cds.context) : undefined
    if (!shield || !outer || outer.shield === shield) return run.apply(this, args)
    // A transaction of its own would wait for the request, which is waiting for the shield.
    const wouldDeadlock = outer.holdsOnlyConnection && !outer.deadlines.rollback.aborted && mayUseDatabase(this)
    if (wouldDeadlock) return run.apply(this, args)
    return this.tx(async (tx: Service) => {
      const deadlines = { deadline: shield, rollback: shield, expiry: shield }
      if (tx.context) limitTransaction(tx.context, outer.exchange, deadlines)
      return await (work as (tx: Service) => unknown)(tx)
    })
  }

  cds.Service.prototype.dispatch = function (req) {
    const shield = this.context && currentShield()
    const limit = shield && limitOf(this.context)
    if (limit && limit.shield !== shield) warnOnce('CURFEW_SHIELD_VOID', limit.exchange)
    else if (limit && this.isDatabaseService && this.context?.tx === this && isLockingRead(req)) {
      warnOnce('CURFEW_SHIELD_LOCK', limit.exchange)
    }
    return dispatch.call(this, req)
  }
}

/** A remote service does only if it is queued, which saves its calls as rows. */
function mayUseDatabase(service: Service): boolean {
  return !service.isExternal || cds.unqueued(service) !== service
}

function isLockingRead({ query }: Request): boolean {
  const select = (query as { SELECT?: { forUpdate?: object; forShareLock?: object } } | undefined)?.SELECT
  return Boolean(select?.forUpdate ?? select?.forShareLock)
}

function warnOnce(code: keyof typeof WARNINGS, exchange: Exchange): void {
  const { method } = exchange.args[0] as IncomingMessage
  const route = (exchange.adapter as Adapter).route?.(exchange) ?? '(no route)'
  const { problem, detail } = WARNINGS[code]
  const message = `Curfew: a shield in ${method} ${route} ${problem}.`
  if (warned.has(message)) return
  warned.add(message)
  warn(code, message, detail)
}
