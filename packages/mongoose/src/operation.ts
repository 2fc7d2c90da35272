import { Call, currentDeadline, currentWaits, dryRunOf, reasonOf, warnIfAmbientMissing } from '@curfew/context'
import { Deadline } from '@curfew/core'
import type { Access } from './access.ts'

/** A connection's own limit, which a later call of `withTimeouts` may change. */
export interface Limits {
  timeout: number
}

/** What a command needs of the transaction that it is part of. */
interface Transaction {
  readonly owner: Deadline | undefined
  readonly deadline: Deadline
}

/**
 * One command, or one wait for a server, under all that can end it: the caller's deadline, its transaction's, and the
 * connection's own limit.
 *
 *     waiting ──► sent ──► done
 *        └─────────┴─────► failed
 */
export class Operation {
  readonly deadline: Deadline | undefined = currentDeadline()
  readonly access: Access
  readonly call: Call
  readonly #transaction: Transaction | undefined
  readonly #host: string
  readonly #timeout: number
  readonly #deadlines: Deadline[] = []
  #state: 'waiting' | 'sent' | 'done' | 'failed' = 'waiting'

  constructor({ timeout }: Limits, host: string, access: Access, transaction: Transaction | undefined) {
    this.access = access
    this.#transaction = transaction
    this.#host = host
    this.#timeout = timeout
    this.call = new Call(this.deadline, () => ({
      method: 'QUERY',
      host,
      limit: timeout,
      mayWrite: () => access !== 'read',
    }))
    if (this.deadline) this.#deadlines.push(this.deadline)
    if (transaction) this.#deadlines.push(transaction.deadline)
  }

  /** Whether anything could end a command that starts now, or would report it. */
  static isNeeded({ timeout }: Limits, transaction: Transaction | undefined): boolean {
    if (currentDeadline() !== undefined) return true
    warnIfAmbientMissing('a wrapped Mongoose connection')
    return timeout !== Infinity || transaction !== undefined || currentWaits() !== undefined
  }

  /** Settles as `start` does, or fails when a limit passes, and then calls `stop`. Starts nothing if one has passed. */
  run<T>(start: () => Promise<T>, stop?: (reason: Error) => void): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#beginWait()
      const unwatch = this.watch((reason) => {
        // Only the server can say how a commit ends.
        if (this.#state !== 'waiting' && (this.#state !== 'sent' || this.access === 'commit')) return
        this.#fail(reason)
        stop?.(reason)
        // Not in this turn, or a retry loop would freeze the process.
        setImmediate(reject, reason)
      })
      if (this.#state === 'failed') return
      const finish = (): boolean => {
        if (this.#state === 'failed') return false
        if (this.#state === 'sent') this.call.noteFinished()
        this.#state = 'done'
        this.call.endWait()
        unwatch()
        return true
      }
      start().then(
        (value) => finish() && resolve(value),
        (error) => finish() && reject(error),
      )
    })
  }

  /** Starts the connection's own limit, and calls `listener` once when it or a deadline ends. Returns what stops that. */
  watch(listener: (reason: Error) => void): () => void {
    const own = this.#timeout === Infinity ? undefined : new Deadline(this.#timeout)
    if (own) this.#deadlines.push(own)
    const ended = this.#ended
    const unwatch = (): void => {
      for (const unsubscribe of subscriptions) unsubscribe()
      own?.release()
    }
    const end = (deadline: Deadline): void => {
      unwatch()
      listener(deadline === own ? (own.reason as Error) : reasonOf(deadline))
    }
    const subscriptions = ended ? [] : this.#deadlines.map((each) => each.onAbort(() => end(each)))
    if (ended) end(ended)
    return unwatch
  }

  /** Looks at the clock, which a deadline's timer may be behind. */
  throwIfEnded(): void {
    const ended = this.#ended
    if (ended) throw reasonOf(ended)
  }

  noteSent(): void {
    this.#state = 'sent'
    this.call.noteSent(this.call.dryRun ?? dryRunOf(this.#transaction?.owner))
  }

  get #ended(): Deadline | undefined {
    return this.#deadlines.find((each) => each.aborted)
  }

  /** Newer versions of Mongoose publish their queries, and a diagnosis then has this wait already. */
  #beginWait(): void {
    const isPublished = this.call.waits?.isWaitingOn((subject) => subject.kind === 'mongo' && !('isOwn' in subject))
    if (isPublished === false) this.call.beginWait(() => ({ kind: 'mongo', target: this.#host, isOwn: true }))
  }

  #fail(reason: Error): void {
    const wasSent = this.#state === 'sent'
    this.#state = 'failed'
    this.call.endWait()
    this.call.noteFailed(reason)
    // The connection's own limit fails a command as any error does, and loses no write unnoticed.
    const aborted = [this.deadline, this.#transaction?.owner].find((each) => each?.aborted)
    if (aborted && wasSent) this.call.noteCancelled(aborted)
    else if (aborted) this.call.noteRefused(aborted)
    if (this.access === 'commit') this.#transaction?.deadline.cancel(reason)
  }
}
