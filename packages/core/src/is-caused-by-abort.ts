import { causesOf, comesFrom } from './causes.ts'

/** What Node, body parsers and Express say when a connection is gone. */
const GONE = /^(request )?(aborted|closed)$|^premature close$/i

/** Whether `error` only says that work stopped as it was told to. Many libraries drop the abort's own reason. */
export function isCausedByAbort(error: unknown, ...reasons: unknown[]): boolean {
  try {
    if (reasons.some((reason) => comesFrom(error, reason))) return true
    return causesOf(error).some((cause) => isAbortError(cause) || GONE.test((cause as Error).message))
  } catch {
    // An error that cannot be read is reported.
    return false
  }
}

/** Whether `error` is what a library gives for an aborted signal, whichever signal that was. */
export function isAbortError(error: { name?: unknown; code?: unknown }): boolean {
  return error.name === 'AbortError' || error.code === 'ERR_CANCELED'
}
