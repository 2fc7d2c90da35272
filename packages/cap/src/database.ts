import type { IncomingMessage } from 'node:http'
import { currentShield } from '@curfew/node/adapter'
import type { Service } from '@sap/cds'
import { cancelStatementsAt, endLoan } from './postgres.ts'
import { addSecondPool, type Database, hasOneConnection } from './private-members.ts'
import { abortedDeadlineOf, limitOf } from './transaction.ts'
import { hostOf, statementTo } from './unsent.ts'

const guarded = new WeakSet<Service>()

/** Keeps a database from working for a transaction whose deadline has aborted. Does nothing to any other service. */
export function guardDatabase(service: Service): void {
  const database = service as Database
  const { acquire, prepare, release, destroy } = database
  if (!acquire || !prepare || !service.isDatabaseService || guarded.has(service)) return
  guarded.add(service)
  // With one pool, requests that each hold a connection and wait for their shield could leave none for any shield.
  addSecondPool(database, () => currentShield() !== undefined)
  // A rollback skips a transaction that is still waiting for its connection, which would then begin and never end.
  database.acquire = async function (...args) {
    const limit = limitOf(this.context)
    const wait = acquire.apply(this, args)
    if (limit === undefined) return wait
    limit.holdsOnlyConnection ||= hasOneConnection(this)
    const { exchange, deadlines } = limit
    const { deadline, settings } = exchange
    const connection = await (settings.diagnose ? deadline.track(`a connection to ${this.name}`, wait) : wait)
    // As a remote call does, a statement outlives a client that disconnects, since other requests may wait for its result.
    if (!deadlines.rollback.aborted) await cancelStatementsAt(deadlines.expiry, this, connection, { release, destroy })
    const aborted = abortedDeadlineOf(this.context)
    if (aborted === undefined) return connection
    this.dbc = connection
    await this.release()
    // Nothing here says which statement was waiting.
    const mayWrite = (): boolean => (exchange.args[0] as IncomingMessage).method !== 'GET'
    exchange.reportCall({ method: 'CONNECT', host: hostOf(this), mayWrite }, aborted.reason)
    throw aborted.reason
  }
  database.release = async function () {
    if (!endLoan(this, false)) await release.call(this)
  }
  database.destroy = async function () {
    if (!endLoan(this, true)) await destroy.call(this)
  }
  // CAP takes statements until the database has confirmed the rollback, and one sent behind it commits by itself.
  database.prepare = function (...args) {
    const limit = limitOf(this.context)
    const aborted = abortedDeadlineOf(this.context)
    if (aborted || (limit?.exchange.settings.enforce === false && !limit.shield)) {
      limit?.exchange.reportCall(statementTo(this, args[0]), aborted?.reason)
    }
    return aborted ? Promise.reject(aborted.reason) : prepare.apply(this, args)
  }
}
