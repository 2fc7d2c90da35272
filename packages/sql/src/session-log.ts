import { isOrdinary, tidiesSession } from './intent.ts'
import type { Link } from './link.ts'

/** The SQL is read only after a timeout, or when a loan has sent this many statements, so that the log stays small. */
const MAX_UNREAD = 100

/** What one loan may have left in its session, such as a role or a lock, that the next borrower must not get. */
export class SessionLog {
  /** Whether the loan has given the driver any statement. */
  anySent = false
  readonly #link: Link
  #unread: string[] = []
  /** How many of those have outlasted a transaction. A rollback undoes what the others have set. */
  #lasting = 0
  #anyLasting = false
  #doubtful = false

  constructor(link: Link) {
    this.#link = link
  }

  noteSent(sql: string): void {
    if (this.#unread.length >= MAX_UNREAD) this.#read(this.#unread.length)
    this.#unread.push(sql)
    this.anySent = true
  }

  /** The connection is done with a statement. */
  noteFinished(): void {
    if (!this.#link.hasTakenEffect()) return
    this.#lasting = this.#unread.length
    this.#anyLasting = true
  }

  /** Curfew has failed a statement, which may have been there to free a lock or to undo a setting. */
  noteFailed(sql: string): void {
    this.#doubtful ||= tidiesSession(sql, this.#link.dialect)
  }

  /** The connection is not to be lent again, whatever the server says. */
  doubt(): void {
    this.#doubtful = true
  }

  /** Whether the session is fit for another borrower after a timeout. Call it with no transaction open. */
  async isClean(): Promise<boolean> {
    this.#read(this.#lasting)
    if (this.#doubtful) return false
    // A function can take a lock or set a role unseen, and a server does not list the settings that an app makes up.
    return !this.anySent || this.#link.checkSession(this.#anyLasting)
  }

  #read(count: number): void {
    this.#doubtful ||= !this.#unread.slice(0, count).every((sql) => isOrdinary(sql, this.#link.dialect))
    this.#unread = []
    this.#lasting = 0
  }
}
