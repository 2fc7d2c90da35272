import type { EventEmitter } from 'node:events'
import type { Readable, Writable } from 'node:stream'
import { TimeoutError } from '@curfew/core'
import { exceptionClassFor } from '../optional-packages.ts'
import { grpcKindOf, type Invocation } from '../private-members.ts'

/** What Curfew uses of a call in @grpc/grpc-js, which it does not import. */
export interface ServerCall extends EventEmitter {
  /** Turns true, with the event `cancelled`, when the call is over for any reason, success included. */
  readonly cancelled: boolean
  /** In ms since the epoch, or Infinity. */
  getDeadline(): Date | number
  sendMetadata(metadata: unknown): void
}

/** The call of a handler that Nest runs for gRPC, and otherwise undefined. */
export function serverCallOf({ type, args }: Pick<Invocation, 'type' | 'args'>): ServerCall | undefined {
  if (type !== 'rpc') return undefined
  // It is the first argument with `@GrpcStreamCall`, and otherwise follows the request and the metadata.
  const call = (args[2] ?? args[0]) as Partial<ServerCall> | undefined
  const isCall = typeof call?.getDeadline === 'function' && typeof call.sendMetadata === 'function'
  return isCall ? (call as ServerCall) : undefined
}

export function streamsRequest(call: ServerCall): call is ServerCall & Readable {
  const kind = grpcKindOf(call)
  return kind === 'clientStream' || kind === 'bidi'
}

/** A call whose kind is unknown counts as one with a single response, so its limit covers all of it. */
export function streamsResponse(call: ServerCall): call is ServerCall & Writable {
  const kind = grpcKindOf(call)
  return kind === 'serverStream' || kind === 'bidi'
}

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
  try {
    const RpcException = await exceptionClassFor('rpc')
    return Object.defineProperty(new RpcException(statusFor(reason)), 'cause', cause)
  } catch (failure) {
    return failure as Error
  }
}
