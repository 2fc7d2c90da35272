import { CancelledError, TimeoutError } from './errors.ts'

type Cause = { name?: unknown; code?: unknown; message?: unknown }
type Wrapper = Cause & {
  cause?: unknown
  /** TypeORM's name for the cause. Sequelize's and GraphQL's follow. */
  driverError?: unknown
  original?: unknown
  originalError?: unknown
  /** Prisma's. */
  meta?: { driverAdapterError?: unknown }
  /** The MongoDB driver's, on the error of a bulk write. */
  errorResponse?: unknown
  /** The name of the class, on Stripe's errors. */
  type?: unknown
  detail?: { exception?: unknown }
}

/** `error` and each cause behind it. A cycle is followed once. */
export function causesOf(error: unknown): Cause[] {
  const chain: Cause[] = []
  let link = error as Wrapper
  while (Object(link) === link && !chain.includes(link)) {
    chain.push(link)
    link = (link.cause ??
      link.driverError ??
      link.original ??
      link.originalError ??
      link.meta?.driverAdapterError ??
      (link.name === 'MongoBulkWriteError' ? link.errorResponse : undefined) ??
      stripeCause(link)) as Wrapper
  }
  return chain
}

/** Stripe has the cause as `detail`, and one step further in if the body was being read. Others use that name for data. */
function stripeCause({ type, detail }: Wrapper): unknown {
  return type === 'StripeConnectionError' ? (detail?.exception ?? detail) : undefined
}

/** Whether `error` is `reason`, has it as a cause, or was rebuilt from it. */
export function comesFrom(error: unknown, reason: unknown): boolean {
  const chain = causesOf(error)
  return error === reason || chain.includes(reason as Cause) || isRebuilt(chain.at(-1), reason as Cause | undefined)
}

/** Whether a library has made `error` anew from `reason`. Prisma keeps only the code, and the message within its own. */
export function isRebuilt(error: Cause | undefined, reason: Cause | undefined): boolean {
  if (error === undefined || error instanceof TimeoutError || error instanceof CancelledError) return false
  if (reason?.code === undefined || error.code !== reason.code) return false
  return typeof error.message === 'string' && error.message.includes(String(reason.message))
}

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

/**
 * An error of the same class and with the same members, for code that needs to change an error which other requests may
 * hold. Its `cause` is that of `error`, or else `error` itself. A `toJSON` that a library has put on `error` is left out.
 */
export function copyError<Failure extends object>(error: Failure): Failure {
  const copy = Object.setPrototypeOf(new Error('', { cause: error }), Object.getPrototypeOf(error))
  // A DOMException has the first three as getters, which work only on the original.
  for (const key of ['name', 'message', 'code', ...Reflect.ownKeys(error)]) {
    if (key === 'toJSON' || !(key in error)) continue
    const enumerable = Object.prototype.propertyIsEnumerable.call(error, key)
    Object.defineProperty(copy, key, { value: Reflect.get(error, key), enumerable, configurable: true, writable: true })
  }
  return copy
}
