import { commitUnknown, currentDeadline, holdShutdown, reasonOf } from '@curfew/context'
import { Deadline } from '@curfew/core'
import type { Access } from './access.ts'
import type { Killer } from './killer.ts'
import { type Limits, Operation } from './operation.ts'
import type { Session } from './private-members.ts'
import { wrapMethod } from './wrap-method.ts'

/** How long after the limit the outcome of a commit is waited for, in milliseconds. */
const COMMIT_GRACE = 5000

const latest = new WeakMap<Session, Transaction>()

/** The transaction that is open on `session`. */
export function transactionOf(session: Session): Transaction | undefined {
  return session.explicit && session.inTransaction() ? latest.get(session) : undefined
}

/** Makes each transaction on `session` obey the deadline under which it starts. */
export function limitSession(session: Session, limits: Limits, host: string): void {
  let isInWithTransaction = false
  const release = (): void => latest.get(session)?.deadline.release()
  session.once('ended', release)

  wrapMethod(session, 'startTransaction', (plain) => (options) => {
    plain(options)
    release()
    latest.set(session, new Transaction(session, limits, host))
  })

  wrapMethod(session, 'commitTransaction', (plain) => async (options) => {
    try {
      return await (latest.get(session)?.commit(() => plain(options)) ?? plain(options))
    } catch (error) {
      throw isInWithTransaction && !('hasErrorLabel' in Object(error)) ? new Unlabelled(error) : error
    }
  })

  // The driver takes a transaction whose commit was refused for committed, and would throw in the app's `catch`.
  wrapMethod(session, 'abortTransaction', (plain) => async (options) => {
    const transaction = latest.get(session)
    if (!transaction?.isCommitCalled || !transaction.deadline.aborted) await plain(options)
  })

  wrapMethod(session, 'withTransaction', (plain) => async (...args) => {
    const wasInWithTransaction = isInWithTransaction
    isInWithTransaction = true
    try {
      return await plain(...args)
    } catch (error) {
      throw error instanceof Unlabelled ? error.cause : error
    } finally {
      isInWithTransaction = wasInWithTransaction
    }
  })
}

/** Carries a commit's error through `withTransaction`, which takes it for the driver's and asks for its labels. */
class Unlabelled extends Error {
  constructor(cause: unknown) {
    super('The commit has failed', { cause })
  }

  hasErrorLabel(): boolean {
    return false
  }
}

export class Transaction {
  /** The ambient deadline at its start. */
  readonly owner: Deadline | undefined = currentDeadline()
  /** Ends with `owner`, or when one of its commands is stopped. It is then aborted, unless its commit has been sent. */
  readonly deadline: Deadline = new Deadline(Infinity, { parent: this.owner })
  readonly #session: Session
  readonly #limits: Limits
  readonly #host: string
  #commit: 'none' | 'called' | 'sent' = 'none'
  #abortOnServer: (() => void) | undefined

  constructor(session: Session, limits: Limits, host: string) {
    this.#session = session
    this.#limits = limits
    this.#host = host
    this.deadline.onAbort(() => {
      if (!this.isCommitSent && session.inTransaction()) this.#abortOnServer?.()
    })
  }

  /** Whether the driver has a commit that it has yet to send. */
  get isCommitCalled(): boolean {
    return this.#commit === 'called'
  }

  get isCommitSent(): boolean {
    return this.#commit === 'sent'
  }

  noteSent(access: Access, killer: Killer, namespace: unknown): void {
    if (access === 'commit') this.#commit = 'sent'
    this.#abortOnServer ??= () => killer.kill(this.#session, namespace, this.owner)
  }

  /** Rejects as `commit` would if it is too late for one. */
  async refuseIfLate(): Promise<void> {
    if (this.#isLate) await this.commit(async () => {})
  }

  get #isLate(): boolean {
    return !this.isCommitSent && (this.deadline.aborted || currentDeadline()?.aborted === true)
  }

  /** Calls `send`, which is the driver's commit, unless it is too late. If the server does not answer, says so. */
  async commit(send: () => Promise<unknown>): Promise<unknown> {
    const operation = new Operation(this.#limits, this.#host, 'commit', this)
    if (!this.isCommitSent) {
      // This refuses it without the driver, which does not let the app abort after a commit that has failed.
      if (this.#isLate) return operation.run(send)
      this.#commit = 'called'
    }
    const grace = new Deadline(Infinity)
    let late: { reason: Error; letGo(): void } | undefined
    const unwatch = operation.watch((reason) => {
      late = { reason, letGo: holdShutdown(this.owner) }
      grace.reset(COMMIT_GRACE)
      this.deadline.cancel(reason)
    })
    try {
      return await grace.race(send())
    } catch (error) {
      if (error === grace.reason) throw commitUnknown(this.#host, late?.reason)
      // The driver replaces the error of a refused commit with a TypeError, since it is not one of its own.
      throw !this.isCommitSent && this.deadline.aborted ? reasonOf(this.deadline) : error
    } finally {
      unwatch()
      grace.release()
      late?.letGo()
    }
  }
}
