import { causesOf } from '@curfew/core/internal'
import { tapEmit } from '../tap-emit.ts'

type Claim = (error: unknown, isRejection: boolean) => boolean

const FORGIVEN = Symbol('curfew.forgiven')
const claims: Claim[] = [(error, isRejection) => isRejection && isOurs(error)]
let tap: unknown

/**
 * Keeps a rejection that `reason` causes from counting as unhandled. A handler that obeys the signal rejects, and
 * connect, polka and their like drop its promise where no middleware can reach it. Without Curfew there would be no such
 * rejection. A listener would not do: it would stop every other unhandled rejection from ending the process.
 */
export function forgiveRejections(reason: Error): void {
  Object.defineProperty(reason, FORGIVEN, { value: true })
  tapProcess()
}

/**
 * From the first abort on, offers `claim` each unhandled rejection that has not been forgiven, and each uncaught
 * exception. One for which it returns true counts as handled.
 */
export function claimFailures(claim: Claim): void {
  claims.push(claim)
}

/** Called at each abort, so a process in which nothing has been aborted is left alone. */
function tapProcess(): void {
  // signal-exit, for one, puts back the `emit` that it found when it was loaded.
  if (process.emit === tap) return
  tapEmit(process, (emit, event, args) => {
    const isRejection = event === 'unhandledRejection'
    const isFailure = isRejection || event === 'uncaughtException'
    return (isFailure && claims.some((claim) => claim(args[0], isRejection))) || emit(event, ...args)
  })
  tap = process.emit
}

function isOurs(error: unknown): boolean {
  // axios drops the reason, but keeps the signal.
  type Canceled = { code?: unknown; config?: { signal?: AbortSignal } }
  return causesOf(error).some(
    (cause: Canceled) =>
      FORGIVEN in cause || (cause.code === 'ERR_CANCELED' && FORGIVEN in Object(cause.config?.signal?.reason)),
  )
}
