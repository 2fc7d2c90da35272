import { callHook, choices, invalid } from '@curfew/core/internal'
import { runWithDeadline } from '../ambient/ambient.ts'

/** What `setLogger` takes. pino, `console` and Nest's `Logger` fit as they are. winston needs `format.errors`. */
export interface Logger {
  /** Gets each log line, such as a diagnosis, and each warning, which starts with its code in square brackets. */
  warn(message: string): unknown
  /** Gets each error that Curfew logs, such as one that a handler throws after its timeout. */
  error(error: unknown): unknown
}

/**
 * Sends all that Curfew logs in this process to `logger`, in place of the console, the framework's log and process
 * warnings. `undefined` restores those. The logger runs with no ambient deadline, so that it can make calls of its own.
 * If it throws or rejects, its error and the entry that it was given go to `console.error`.
 */
export function setLogger(logger: Logger | undefined): void {
  if (logger !== undefined && (typeof logger?.warn !== 'function' || typeof logger.error !== 'function')) {
    throw invalid('logger', logger, 'an object with the methods warn and error, or undefined')
  }
  choices().logger = logger && {
    warn: (message) => write(message, () => logger.warn(message)),
    error: (error) => write(error, () => logger.error(error)),
  }
}

function write(entry: unknown, send: () => unknown): void {
  const onFailure = (failure: unknown): void =>
    console.error('Curfew: the logger given to setLogger failed. Fix its error:', failure, '\nThe entry was:', entry)
  runWithDeadline(undefined, () => callHook(send, onFailure))
}
