import { errorMonitor } from 'node:events'
import { currentDeadline } from '@curfew/context'
import type { Deadline } from '@curfew/core'
import type { Terms } from '../borrow.ts'
import { ConnectionGate } from '../connection-gate.ts'
import type { Dialect } from '../intent.ts'
import { catchErrors, type Link, type Statement } from '../link.ts'
import type { Loan } from '../loan.ts'
import type { PoolLimits } from '../pool-limits.ts'
import { isQuit, isSendingFile, isStatement, type MysqlCommand, type MysqlConnection } from '../private-members.ts'
import { replaceMethods } from '../replace-methods.ts'
import type { Killers } from './killers.ts'
import { MysqlStatement } from './mysql-statement.ts'

const SERVER_STATUS_IN_TRANS = 1

type Status = { serverStatus?: number }

const isInTransaction = ({ serverStatus = 0 }: Status): boolean => (serverStatus & SERVER_STATUS_IN_TRANS) !== 0

/** One pooled connection, from its first loan on. */
export class MysqlLink implements Link {
  readonly dialect: Dialect = 'mysql'
  readonly connection: MysqlConnection
  readonly #killers: Killers
  readonly #remove: (() => void) | undefined
  readonly #gate = new ConnectionGate()
  readonly #plain: Pick<MysqlConnection, 'addCommand'>
  #inTransaction = false
  /** Whether the command that is being queued is Curfew's own. */
  #asking = false
  #closedBy: Error | undefined

  /** `remove` takes the connection out of a pool that is not mysql2's own, which would do that by itself. */
  constructor(connection: MysqlConnection, killers: Killers, remove?: () => void) {
    this.#remove = remove
    this.connection = connection
    this.#killers = killers
    this.#plain = replaceMethods(connection, { addCommand: this.#intercept })
    const lose = (): void => this.#gate.loan?.lose()
    connection.on(errorMonitor, lose).on('end', lose)
  }

  get loan(): Loan | undefined {
    return this.#gate.loan
  }

  lend(limits: PoolLimits, terms: Terms): Loan {
    this.#inTransaction = false
    return this.#gate.lend(this, limits, terms)
  }

  /** The app has released the connection, or the connection has left the pool. */
  release(handBack: () => void): void {
    const { connection } = this
    const { loan } = this.#gate
    if (loan && connection._pool) loan.release(() => connection._pool && handBack())
    else {
      loan?.lose()
      handBack()
    }
  }

  /** Without autocommit, any statement begins a transaction. */
  inTransaction(interrupted: boolean): boolean {
    return interrupted || this.#inTransaction || isInTransaction(this.connection)
  }

  /** An error does not carry the server's status, and a procedure that fails may have begun a transaction. */
  readonly noteError = (): void => {
    this.#inTransaction = true
  }

  cancel(grace: Deadline): Promise<void> {
    return this.#killers.kill(this.connection, grace)
  }

  /** The server reads a file to its end, even after a kill. To end the file early could commit a part of it. */
  ignoresCancel(): boolean {
    return isSendingFile(this.connection._command)
  }

  rollBack(): Promise<void> {
    this.#inTransaction = false
    // A server can be set to begin the next transaction at once.
    return this.#ask('ROLLBACK AND NO CHAIN')
  }

  /** In MySQL a rollback undoes no setting. */
  hasTakenEffect(): boolean {
    return true
  }

  /** MySQL cannot list a session's named locks or changed settings, but it can free the locks. */
  async checkSession(): Promise<boolean> {
    await this.#ask('DO RELEASE_ALL_LOCKS()')
    return true
  }

  /** The pool releases the connection of its own query only when the server has answered, which may be never. */
  noteTimeout(): void {
    const { loan } = this.#gate
    if (loan?.terms.single) loan.stopTimedOut()
  }

  catchErrors(): () => void {
    return catchErrors(this.connection)
  }

  close(reason: Error): void {
    const { connection } = this
    const left = [connection._command, ...connection._commands.toArray()]
    this.#closedBy = reason
    connection.destroy()
    connection.stream.destroy()
    connection.addCommand = this.#intercept
    this.#remove?.()
    // The driver tells nobody of a connection that was closed on purpose, not even the pool's `end`.
    process.nextTick(() => {
      for (const command of left) {
        command?.onResult?.(isQuit(command) ? undefined : reason)
        command?.emit('end')
      }
    })
  }

  send(command: MysqlCommand): void {
    if (!this.#isClosing) this.#add(command)
    else {
      process.nextTick(() => {
        this.connection.addCommand(command)
        command.emit('end')
      })
    }
  }

  finish(statement: Statement): void {
    this.#gate.loan?.finish(statement)
  }

  #ask(sql: string): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#asking = true
      try {
        // The end of a session rolls back and frees locks too.
        if (this.#isClosing) resolve()
        else this.connection.query(sql, (error) => (error ? reject(error) : resolve()))
      } finally {
        this.#asking = false
      }
    })
  }

  #add(command: MysqlCommand): void {
    this.#plain.addCommand.call(this.connection, command)
  }

  get #isClosing(): boolean {
    return this.connection.addCommand !== this.#intercept
  }

  readonly #intercept = (command: MysqlCommand): MysqlCommand => {
    const deadline = currentDeadline()
    if (this.#closedBy && !isStatement(command)) setImmediate(() => command.onResult?.(this.#closedBy))
    else if (this.#asking || !isStatement(command) || !this.#gate.governs(deadline)) this.#add(command)
    else {
      if (!this.#gate.loan?.terms.single) command.on('result', this.#noteStatus).on(errorMonitor, this.noteError)
      this.#gate.submit(new MysqlStatement(this, command), deadline)
    }
    return command
  }

  /** A statement that gives no rows gives the server's status. */
  readonly #noteStatus = (result: Status | undefined): void => {
    if (result?.constructor?.name === 'ResultSetHeader') this.#inTransaction = isInTransaction(result)
  }
}
