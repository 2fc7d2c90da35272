import { type Call, dryRunOf } from '@curfew/context'
import type { Deadline } from '@curfew/core'
import type { Terms } from './borrow.ts'
import { commits, onlyBegins, onlyRollsBack } from './intent.ts'
import type { Link, Statement } from './link.ts'
import type { PoolLimits } from './pool-limits.ts'
import { SessionLog } from './session-log.ts'

/** A statement, and who has made it. */
export interface Submitted {
  readonly statement: Statement
  readonly call: Call
  /** The job that has made it, which may have a shorter limit than the borrower. */
  readonly job: Deadline | undefined
}

interface Entry extends Submitted {
  /** `held` is kept from the driver. `given` is with the driver. `committing` and `abandoned` are with the server. */
  state: 'held' | 'given' | 'committing' | 'abandoned'
  readonly limit: Deadline | undefined
}

/** The statements of one loan that its connection is not done with, oldest first. */
export class Outstanding {
  readonly session: SessionLog
  #entries: Entry[] = []
  #onChange: (() => void) | undefined
  readonly #link: Link
  readonly #limits: PoolLimits
  readonly #terms: Terms

  constructor(link: Link, limits: PoolLimits, terms: Terms) {
    this.#terms = terms
    this.#link = link
    this.#limits = limits
    this.session = new SessionLog(link)
  }

  get isEmpty(): boolean {
    return this.#entries.length === 0
  }

  get anyWithDriver(): boolean {
    return this.#entries.some(({ state }) => state !== 'held')
  }

  get anyCommitting(): boolean {
    return this.#entries.some(({ state }) => state === 'committing')
  }

  /** Whether the server is working on a statement whose caller has been failed. */
  get anyToCancel(): boolean {
    return this.#entries.some(({ state, statement }) => state === 'abandoned' && statement.running)
  }

  get anyRunning(): boolean {
    return this.#entries.some(({ statement }) => statement.running)
  }

  /** A statement that the driver's own timeout has failed, and that nothing is stopping. */
  get timedOut(): Statement | undefined {
    return this.#entries.find(({ state, statement }) => state === 'given' && statement.timedOut)?.statement
  }

  get holdsRollback(): boolean {
    return this.#entries.some(({ statement }) => onlyRollsBack(statement.sql, this.#link.dialect))
  }

  /** Resolves when the next statement finishes. Only the latest promise does. */
  changed(): Promise<void> {
    return new Promise((resolve) => (this.#onChange = resolve))
  }

  /** `limit` is the statement's own, which is released with it. */
  add({ statement, call, job }: Submitted, limit: Deadline | undefined, hold: boolean): void {
    const entry: Entry = { statement, state: 'held', call, job, limit }
    this.#limits.beginWait(call, 'sql')
    this.#entries.push(entry)
    if (!hold) this.#send(entry)
  }

  sendHeld(): void {
    for (const entry of this.#entries.filter(({ state }) => state === 'held')) this.#send(entry)
  }

  /** Returns whether `statement` was one of these. */
  finish(statement: Statement): boolean {
    const entry = this.#remove(statement)
    if (!entry) return false
    this.session.noteFinished()
    if (entry.state !== 'abandoned') entry.call.noteFinished()
    this.#onChange?.()
    return true
  }

  refuse({ statement, call, job }: Submitted, reason: Error): void {
    const aborted = this.#deadlineBehind(reason, job)
    if (aborted) call.noteRefused(aborted)
    this.#noteFailure(statement, call, reason)
    statement.refuse(reason)
  }

  /** Holds all that is not yet sent, so that a cancel cannot hit it. Then fails every statement, or `only` one. */
  interrupt(reason: Error, only?: Statement): void {
    const { dialect } = this.#link
    for (const entry of this.#entries) if (entry.state === 'given' && entry.statement.withdraw()) entry.state = 'held'
    const sent = this.#entries.filter(({ state }) => state === 'given')
    const held = this.#entries.filter(({ state }) => state === 'held')
    const inTransaction = this.#link.inTransaction(false)
    if (only === undefined || sent.some(({ statement }) => statement === only)) {
      // Only the server can say how a commit ends. In a pipeline, that also depends on the statements ahead of it.
      const committing = sent.some(({ statement }) => commits(statement.sql, dialect, inTransaction))
      for (const entry of sent) {
        const { sql } = entry.statement
        if (committing) entry.state = 'committing'
        // These two end at once by themselves, and some libraries never release a connection whose BEGIN has failed.
        else if (!onlyBegins(sql, dialect) && !onlyRollsBack(sql, dialect)) this.#abandon(entry, reason)
      }
    }
    for (const entry of held) {
      const { statement } = entry
      if ((only && statement !== only) || onlyRollsBack(statement.sql, dialect)) continue
      this.#remove(statement)
      this.refuse(entry, reason)
    }
  }

  abandonCommits(error: Error): void {
    for (const entry of this.#entries) if (entry.state === 'committing') this.#abandon(entry, error)
  }

  /** Fails whatever is left, since the connection is being closed. */
  failAll(reason: Error): void {
    for (const entry of this.#entries) {
      if (entry.state === 'given' && entry.statement.withdraw()) entry.state = 'held'
      if (entry.state === 'given' || entry.state === 'committing') this.#abandon(entry, reason)
    }
    this.forget(reason)
  }

  /** Leaves to the driver what it has, and fails what is held. */
  forget(reason: Error | undefined): void {
    if (this.isEmpty) return
    for (const entry of this.#entries.splice(0)) {
      entry.call.endWait()
      entry.limit?.release()
      if (entry.state === 'held') this.refuse(entry, reason ?? new Error('The connection was lost'))
    }
    this.#onChange?.()
  }

  #send(entry: Entry): void {
    entry.state = 'given'
    this.session.noteSent(entry.statement.sql)
    entry.statement.send()
    entry.call.noteSent(entry.call.dryRun ?? dryRunOf(entry.job))
  }

  #remove(statement: Statement): Entry | undefined {
    const index = this.#entries.findIndex((entry) => entry.statement === statement)
    if (index < 0) return undefined
    const entry = index === this.#entries.length - 1 ? this.#entries.pop() : this.#entries.splice(index, 1)[0]
    entry?.limit?.release()
    entry?.call.endWait()
    return entry
  }

  #abandon(entry: Entry, reason: Error): void {
    entry.state = 'abandoned'
    entry.limit?.release()
    entry.call.endWait()
    this.#noteFailure(entry.statement, entry.call, reason)
    const aborted = this.#deadlineBehind(reason, entry.job)
    if (aborted) entry.call.noteCancelled(aborted)
    entry.statement.abandon(reason)
  }

  /** The deadline that has failed a statement. The pool's own limit is none, and fails a statement as any error does. */
  #deadlineBehind(reason: Error, job: Deadline | undefined): Deadline | undefined {
    const { deadline, handover } = this.#terms
    if (handover && handover.deadline.reason === reason) return handover.deadline
    return [deadline, job].find((each) => each?.aborted)
  }

  #noteFailure(statement: Statement, call: Call, reason: Error): void {
    this.session.noteFailed(statement.sql)
    call.noteFailed(reason)
  }
}
