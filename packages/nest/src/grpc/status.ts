import { TimeoutError } from '@curfew/core'

const CANCELLED = 1
const DEADLINE_EXCEEDED = 4

/** What grpc-js takes for a call's failure. */
export interface Status {
  code: number
  message: string
}

/** The status of a call that `reason` has ended. Its `cause` marks it as the abort's, should it go unhandled. */
export function statusFor(reason: unknown): Status {
  const status =
    reason instanceof TimeoutError
      ? { status: 'error', code: DEADLINE_EXCEEDED, message: reason.message }
      : { status: 'error', code: CANCELLED, message: 'The call was cancelled' }
  return Object.defineProperty(status, 'cause', { value: reason })
}

/** That status as interceptors and filters get it. */
export async function rpcExceptionFor(reason: unknown): Promise<Error> {
  const cause = { value: reason, writable: true, configurable: true }
  // Only in a `try` does a bundler take the package for optional.
  try {
    const { RpcException } = await import('@nestjs/microservices')
    return Object.defineProperty(new RpcException(statusFor(reason)), 'cause', cause)
  } catch (failure) {
    return failure as Error
  }
}
