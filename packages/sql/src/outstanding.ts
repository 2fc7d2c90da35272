import { dryRunOf, type OpenWait } from '@curfew/context'
import type { Deadline } from '@curfew/core'
import type { Terms } from './borrow.ts'
import { commits, onlyBegins, onlyRollsBack } from './intent.ts'
import type { Limits, Origin } from './limits.ts'
import type { Link, Statement } from './link.ts'
import { SessionLog } from './session-log.ts'

/** A statement, and who has made it. */
export interface Submitted {
  readonly statement: Statement
  readonly origin: Origin | undefined
  /** The job that has made it, which may have a shorter limit than the borrower. */
  readonly job: Deadline | undefined
}

interface Entry extends Submitted {
  /** `held` is kept from the driver. `given` is with the driver. `committing` and `abandoned` are with the server. */
  state: 'held' | 'given' | 'committing' | 'abandoned'
  readonly limit: Deadline | undefined
  readonly wait: OpenWait | undefined
}

/** The statements of one loan that its connection is not done with, oldest first. */
export class Outstanding {
  readonly session: SessionLog
  #entries: Entry[] = []
  #onChange: (() => void) | undefined
  readonly #link: Link
  readonly #limits: Limits
  readonly #terms: Terms

  constructor(link: Link, limits: Limits, terms: Terms) {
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
  add({ statement, origin, job }: Submitted, limit: Deadline | undefined, hold: boolean): void {
    const entry: Entry = { statement, state: 'held', origin, job, limit, wait: this.#limits.beginWait('sql', origin) }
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
    if (entry.state !== 'abandoned' && !statement.preparatory) this.#limits.finished(entry.origin)
    this.#onChange?.()
    return true
  }

  refuse({ statement, origin, job }: Submitted, reason: Error): void {
    const aborted = this.#deadlineBehind(reason, job)
    if (aborted && !statement.preparatory) this.#limits.refused(statement, aborted)
    this.#noteFailure(statement, origin, reason)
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
      entry.wait?.end()
      entry.limit?.release()
      if (entry.state === 'held') this.refuse(entry, reason ?? new Error('The connection was lost'))
    }
    this.#onChange?.()
  }

  #send(entry: Entry): void {
    entry.state = 'given'
    this.session.noteSent(entry.statement.sql)
    entry.statement.send()
    const dryRun = this.#terms.dryRun ?? dryRunOf(entry.job)
    if (dryRun && !entry.statement.preparatory) this.#limits.sending(entry.statement, dryRun)
  }

  #remove(statement: Statement): Entry | undefined {
    const index = this.#entries.findIndex((entry) => entry.statement === statement)
    if (index < 0) return undefined
    const entry = index === this.#entries.length - 1 ? this.#entries.pop() : this.#entries.splice(index, 1)[0]
    entry?.limit?.release()
    entry?.wait?.end()
    return entry
  }

  #abandon(entry: Entry, reason: Error): void {
    entry.state = 'abandoned'
    entry.limit?.release()
    entry.wait?.end()
    this.#noteFailure(entry.statement, entry.origin, reason)
    const aborted = this.#deadlineBehind(reason, entry.job)
    if (aborted && !entry.statement.preparatory) this.#limits.cancelled(entry.statement, aborted)
    entry.statement.abandon(reason)
  }

  /** The deadline that has failed a statement. The pool's own limit is none, and fails a statement as any error does. */
  #deadlineBehind(reason: Error, job: Deadline | undefined): Deadline | undefined {
    const { deadline, handover } = this.#terms
    if (handover && handover.deadline.reason === reason) return handover.deadline
    return [deadline, job].find((each) => each?.aborted)
  }

  #noteFailure(statement: Statement, origin: Origin | undefined, reason: Error): void {
    this.session.noteFailed(statement.sql)
    if (!statement.preparatory) this.#limits.failed('QUERY', origin, reason)
  }
}
