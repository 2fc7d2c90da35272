import { callHook } from '@curfew/core/internal'
import type { Settings } from '@curfew/node'
import { logger } from './platform.ts'

/** Gives the late `error` of a message or a job to `onLate`, or else to Nest's log. A failure of `onLate` is logged. */
export function reportLateError({ onLate }: Settings, error: unknown, subject: unknown): void {
  const log = (failure: unknown): void => logger.error(failure)
  if (onLate) callHook(() => onLate({ kind: 'error', error }, subject), log)
  else log(error)
}
