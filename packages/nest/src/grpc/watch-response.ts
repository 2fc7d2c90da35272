import type { Writable } from 'node:stream'
import { shortLived } from '@curfew/core/internal'
import type { Machine } from '@curfew/exchange'
import type { ServerCall } from './server-call.ts'
import { StreamLimits } from './stream-limits.ts'

/** What a response stream needs of its transport. */
export interface Responder {
  readonly machine: Machine
  /** Whether the call has been cut, and its error has yet to come out of the interceptors. */
  readonly isFailing: boolean
  begin(): void
  finish(): void
}

/** Tells `responder` when the stream begins and ends, and keeps a late handler from changing the call's status. */
export function watchResponse(call: ServerCall & Writable, responder: Responder): void {
  const { machine } = responder
  const limits = machine.settings.stream ? machine.add(new StreamLimits(machine, call)) : undefined
  const { sendMetadata, write, end, destroy } = call
  // grpc-js sends the status after the messages that are queued, and never if the stream is destroyed before then.
  const isSealed = (): boolean => machine.state === 'cut' && call.writableEnded
  call.sendMetadata = shortLived((metadata) => {
    responder.begin()
    sendMetadata.call(call, metadata)
  })
  call.write = shortLived((...args: unknown[]) => {
    responder.begin()
    if (isSealed()) return drop(args.at(-1))
    limits?.touch()
    return Reflect.apply(write, call, args)
  })
  call.end = shortLived((...args: unknown[]) => {
    // This would send the status OK.
    if (responder.isFailing && !call.cancelled) return call
    responder.finish()
    return Reflect.apply(end, call, args)
  })
  call.destroy = shortLived((error) => (isSealed() && !call.cancelled ? call : destroy.call(call, error)) as never)
}

/** Lets a late writer go on, so that it does not wait for ever. */
function drop(callback: unknown): true {
  if (typeof callback === 'function') setImmediate(callback as () => void)
  return true
}
