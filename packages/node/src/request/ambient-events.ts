import type { EventEmitter } from 'node:events'
import type { Deadline } from '@curfew/core'
import { runWithDeadline } from '../context/ambient.ts'
import { tapEmit } from '../tap-emit.ts'

const CLEAN_UP = new Set<unknown>(['finish', 'close', 'aborted', 'error'])

interface Request {
  /** The deadline that the settings make ambient, if they do. */
  readonly ambientDeadline: Deadline | undefined
  /** Whether the handler has ended its response before any limit passed, and before its client left. */
  readonly endedInTime: boolean
}

/**
 * Runs the listeners of `emitter` under the request's deadline. Its events come from the socket's async context, where
 * they would see none. Those that clean up get only a deadline that can no longer abort.
 */
export function emitWithDeadline(emitter: EventEmitter, request: Request): void {
  tapEmit(emitter, (emit, event, args) => {
    if (!(emitter.listenerCount?.(event) > 0)) return emit(event, ...args)
    const deadline = CLEAN_UP.has(event) && !request.endedInTime ? undefined : request.ambientDeadline
    return runWithDeadline(deadline, () => emit(event, ...args))
  })
}
