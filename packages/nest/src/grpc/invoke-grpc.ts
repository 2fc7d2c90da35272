import type { Settings } from '@curfew/node/adapter'
import { catchError, isObservable, type Observable, tap } from 'rxjs'
import { grpcKindOf, type Invocation } from '../private-members.ts'
import { GrpcTransport } from './grpc-transport.ts'
import { rpcExceptionFor, type ServerCall, streamsResponse } from './server-call.ts'

/** Runs the handler of one gRPC call under a deadline of its own. */
export async function invokeGrpc(invocation: Invocation, settings: Settings, call: ServerCall): Promise<unknown> {
  const transport = new GrpcTransport(invocation, settings, call)
  transport.start()
  try {
    if (transport.failure) throw await transport.failure
    const result = await transport.call.invoke({ ...invocation, start: () => transport.runHandler(invocation.start) })
    if (isObservable(result)) return follow(transport, call, result)
    conclude(transport, result !== undefined || grpcKindOf(call) !== 'clientStream')
    return result
  } catch (error) {
    return fail(transport, error)
  }
}

function follow(transport: GrpcTransport, call: ServerCall, result: Observable<unknown>): Observable<unknown> {
  const [isStream, isUnary] = [streamsResponse(call), grpcKindOf(call) === 'unary']
  let hasResponse = isStream
  const next = (value: unknown): void => {
    hasResponse = isStream || isUnary || value !== undefined
    if (isStream) transport.exchange.beginResponse()
    // Nest answers a unary call with the first value, whether or not the Observable then completes.
    else if (isUnary) transport.finish()
  }
  const over = (): void => conclude(transport, hasResponse)
  return result.pipe(
    tap({ next, complete: over, unsubscribe: over }),
    catchError((error) => fail(transport, error)),
  )
}

/** Nest has all that it will get. A raw handler has yet to respond by itself. */
function conclude(transport: GrpcTransport, hasResponse: boolean): void {
  transport.isFailing = false
  if (transport.isRaw) return
  if (hasResponse) transport.finish()
  else transport.finishUnanswered()
}

/** Rejects with what the filters are to get for `error`, or resolves if Nest is not to hear of it. */
async function fail(transport: GrpcTransport, error: unknown): Promise<undefined> {
  const { exchange, isRaw } = transport
  const isCut = exchange.cutOff
  const isDeparture = !isCut && exchange.excuse(error)
  transport.isFailing = false
  transport.finish()
  // The call is over, and for a raw handler Nest 10 would leave the error as an unhandled rejection.
  if (isRaw && (isCut || isDeparture)) return void exchange.report(error)
  // Nest logs every error but an RpcException.
  throw isDeparture ? await rpcExceptionFor(error) : error
}
