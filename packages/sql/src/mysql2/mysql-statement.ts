import { AsyncResource } from 'node:async_hooks'
import { shortLived } from '@curfew/core/internal'
import type { Statement } from '../link.ts'
import { type Callback, isFailedWithPrepare, type MysqlCommand, type MysqlConnection } from '../private-members.ts'
import { catchCommandErrors, watchStreams } from './command-errors.ts'
import { removeFrom } from './remove-from.ts'

/** What a statement needs of its connection. */
export interface Sender {
  readonly connection: MysqlConnection
  send(command: MysqlCommand): void
  noteError(): void
  noteTimeout(): void
  finish(statement: Statement): void
}

/** A command that queries, prepares or executes. */
export class MysqlStatement implements Statement {
  readonly dialect = 'mysql'
  timedOut = false
  readonly #sender: Sender
  readonly #command: MysqlCommand
  /** The driver would call back in the socket's async context. To keep this one costs less than to set a deadline there. */
  readonly #context = new AsyncResource('curfew')
  readonly #callback: Callback | undefined
  #answered = false

  /** The command's callback runs under the deadline that is ambient now. */
  constructor(sender: Sender, command: MysqlCommand) {
    this.#sender = sender
    this.#command = command
    this.#callback = command.onResult
    if (command.onResult) command.onResult = shortLived((...args) => this.#onResult(args))
    else watchStreams(command)
    // In front, so that a deadline which ends in the app's own listener finds the statement finished.
    command.prependListener('end', () => sender.finish(this))
  }

  get sql(): string {
    const { sql, query, statement } = this.#command
    return String(sql ?? query ?? statement?.query)
  }

  get preparatory(): boolean {
    return 'query' in this.#command
  }

  get running(): boolean {
    return this.#sender.connection._command === this.#command
  }

  send(): void {
    this.#sender.send(this.#command)
  }

  withdraw(): boolean {
    return !this.#command.next && removeFrom(this.#sender.connection._commands, this.#command)
  }

  refuse(reason: Error): void {
    setImmediate(() => {
      if (isFailedWithPrepare(this.#command)) return
      this.#fail(reason)
      this.#command.emit('end')
    })
  }

  abandon(reason: Error): void {
    // With a callback, a command keeps its rows to itself.
    this.#command.onResult = () => {}
    process.nextTick(() => {
      this.#fail(reason)
      // A stream that is not being read has paused the connection.
      this.#sender.connection.resume()
    })
  }

  #onResult(args: Parameters<Callback>): void {
    if (args[0] && !this.preparatory) this.#sender.noteError()
    // When preparing fails, the pool's `execute` releases the connection from within this callback.
    if (this.preparatory) this.#sender.finish(this)
    if ((args[0] as { code?: unknown } | null)?.code === 'PROTOCOL_SEQUENCE_TIMEOUT') {
      this.timedOut = true
      this.#sender.noteTimeout()
    }
    this.#callBack(args)
  }

  #fail(reason: Error): void {
    if (this.#callback) {
      if (!this.#answered) this.#callBack([reason])
      return
    }
    catchCommandErrors(this.#command)
    this.#command.emit('error', reason)
  }

  #callBack(args: Parameters<Callback>): void {
    this.#answered = true
    if (this.#callback) this.#context.runInAsyncScope(this.#callback, this.#command, ...args)
  }
}
