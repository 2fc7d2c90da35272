import type { Writable } from 'node:stream'
import { type MessageExchange, shortLived } from '@curfew/node/adapter'
import type { ServerCall } from './server-call.ts'

/** What a response stream needs of its transport. */
export interface Responder {
  readonly exchange: MessageExchange
  /** Whether the call has been cut, and its error has yet to come out of the interceptors. */
  readonly isFailing: boolean
  finish(): void
}

/**
 * Tells `responder` when the stream begins and ends, and keeps a late handler from changing the call's status. Returns a
 * function that says whether the messages that wait for the caller have moved since it was last called.
 */
export function watchResponse(call: ServerCall & Writable, responder: Responder): () => boolean {
  const { exchange } = responder
  const { sendMetadata, write, end, destroy } = call
  // grpc-js sends the status after the messages that are queued, and never if the stream is destroyed before then.
  const isSealed = (): boolean => exchange.cutOff && call.writableEnded
  call.sendMetadata = shortLived((metadata) => {
    exchange.beginResponse()
    sendMetadata.call(call, metadata)
  })
  call.write = shortLived((...args: unknown[]) => {
    exchange.beginResponse()
    if (isSealed()) return drop(args.at(-1))
    // Writing at a caller that has stopped reading is no progress.
    exchange.noteChunk(!call.writableNeedDrain)
    return Reflect.apply(write, call, args)
  })
  call.end = shortLived((...args: unknown[]) => {
    // This would send the status OK.
    if (responder.isFailing && !call.cancelled) return call
    responder.finish()
    return Reflect.apply(end, call, args)
  })
  call.destroy = shortLived((error) => (isSealed() && !call.cancelled ? call : destroy.call(call, error)) as never)
  if (exchange.settings.stream) call.on('drain', () => exchange.noteChunk(true))
  let queued = 0
  // `drain` comes only when the whole queue has gone out, so a queue that is changing counts as progress.
  return () => {
    const before = queued
    queued = call.writableLength
    return queued > 0 && (before === 0 || queued < before)
  }
}

/** Lets a late writer go on, so that it does not wait for ever. */
function drop(callback: unknown): true {
  if (typeof callback === 'function') setImmediate(callback as () => void)
  return true
}
