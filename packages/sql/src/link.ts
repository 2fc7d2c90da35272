import type { EventEmitter } from 'node:events'
import type { Deadline } from '@curfew/core'
import type { Dialect } from './intent.ts'

/** One statement that the app has given to a driver. */
export interface Statement {
  readonly sql: string
  readonly dialect: Dialect
  /** Whether this only prepares the statement that follows it. */
  readonly preparatory: boolean
  /** Whether the server is working on this statement, and not on one ahead of it. */
  readonly running: boolean
  /** Whether the driver's own timeout has failed it. The server may still be working on it. */
  readonly timedOut: boolean
  /** Puts it in the driver's queue. The link tells the loan when the connection is done with it. */
  send(): void
  /** Takes it out of the driver's queue. Returns false if it has been written to the server already. */
  withdraw(): boolean
  /** Fails a statement that the server will never see. Not in this turn, or a retry loop would freeze the process. */
  refuse(reason: Error): void
  /** Fails a statement that the server has, and drops its outcome. */
  abandon(reason: Error): void
}

/** What a loan needs of one pooled connection. Each driver has its own. */
export interface Link {
  readonly dialect: Dialect
  /** Whether a transaction may be open. After an interrupted statement, not every server says. */
  inTransaction(interrupted: boolean): boolean
  /** Asks the server to stop the running statement. Resolves once that request can stop no later one. */
  cancel(grace: Deadline): Promise<void>
  /** Whether the running statement is one that a cancel does not stop, so that only closing the connection does. */
  ignoresCancel?(): boolean
  rollBack(): Promise<void>
  /** Whether a rollback could no longer undo what the statements so far have set in the session. */
  hasTakenEffect(): boolean
  /** Asks the server whether the session is free of locks, and if `settings` is true, of settings too. */
  checkSession(settings: boolean): Promise<boolean>
  /** Keeps the connection's errors from being thrown, until the result is called. Nobody else may be listening. */
  catchErrors(): () => void
  /** Closes the connection, and frees its place in the pool. */
  close(reason: Error): void
}

/** Keeps `emitter` from throwing an `error` event that has no listener, until the result is called. */
export function catchErrors(emitter: Pick<EventEmitter, 'on' | 'removeListener'>): () => void {
  const ignore = (): void => {}
  emitter.on('error', ignore)
  return () => void emitter.removeListener('error', ignore)
}
