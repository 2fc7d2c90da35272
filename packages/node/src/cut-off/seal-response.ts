import { ServerResponse } from 'node:http'
import type { ServerHttp2Stream } from 'node:http2'
import type { Readable } from 'node:stream'
import { callHook, describe, guardResponse, type Method } from '@curfew/core/internal'
import { makeRoom, streamOf } from '../connection/connection.ts'
import { failFinished, RESPONSE } from '../private-members.ts'
import { drop, mayWrite, noteSent, type ResponseGate, SEAL, type Sealed } from './seal.ts'
import { sealFlags } from './seal-flags.ts'

/** Lays the guard over `res`, and covers the internals that a method which was bound earlier would still reach. */
export function sealResponse(res: ServerResponse, gate: ResponseGate): void {
  const sealed = res as Sealed
  const members = res as unknown as Record<string, unknown>
  const stream = streamOf(res)
  // A heartbeat has sent headers, and hides that from the handler with own properties.
  const shadowed = Object.hasOwn(res, 'headersSent')
  sealed[SEAL] = {
    gate,
    send: members[RESPONSE.send] as Method,
    head: members[RESPONSE.head],
    shadow: Object.getOwnPropertyDescriptor(res, RESPONSE.head),
    length: members[RESPONSE.length],
    finished: res.finished,
    destroyed: res.destroyed,
    isClosed: 'closed' in res ? describe(res, 'closed').get : undefined,
    piped: false,
    sent: shadowed ? undefined : [],
    dropped: undefined,
    sentByAuthor: true,
    finishing: false,
  }
  guardResponse(res, gate)
  // A write after the end is an `error` event, which is fatal without a listener.
  res.on('error', ignore)
  res.on('pipe', onPipe)
  res.on('unpipe', onUnpipe)
  if (stream) shieldStream(stream, sealed, gate)
  else members[RESPONSE.send] = send
  // A mock sends no headers, and may have no such methods.
  if (res instanceof ServerResponse) {
    makeRoom(res, 2)
    res.prependListener('finish', toggleFinishing).on('finish', toggleFinishing)
  }
  sealFlags(res, shadowed)
}

function ignore(): void {}

/** Has `finished(res)` fail from now on, unless the timeout response is a stream, which would then fail too. */
export function failWaiters(res: ServerResponse): void {
  const seal = (res as Partial<Sealed>)[SEAL]
  if (seal && !seal.piped) failFinished(res, seal.gate.reason)
}

function onPipe(this: Sealed, source: Readable): void {
  const { gate } = this[SEAL]
  this[SEAL].piped ||= gate.isOpen()
  if (gate.isOpen()) return
  if (source.unpipe) source.unpipe(this)
  else gate.closeSource(source)
  gate.refused('pipe', [])
}

function onUnpipe(this: Sealed, source: Readable): void {
  if (source.readableEnded) return
  failWaiters(this)
  // Another request that shares the source may pipe it in this same turn.
  process.nextTick(() => this[SEAL].gate.closeSource(source))
}

/** On HTTP/2, `req.socket` and a bound `res.end` both lead to the stream, which must stay open for the timeout response. */
function shieldStream(stream: ServerHttp2Stream, res: Sealed, gate: ResponseGate): void {
  const { write, end, destroy } = stream
  const awaitsAnswer = (): boolean =>
    !(gate.answered || gate.isOpen() || stream.headersSent || stream.closed || stream.session?.destroyed !== false)
  stream.write = ((...args: Parameters<typeof write>) => {
    if (awaitsAnswer()) {
      const callback = args.find((arg) => typeof arg === 'function')
      if (callback) setTimeout(callHook, 0, () => callback(gate.reason), gate.report?.bind(gate))
      return drop(res[SEAL], args)
    }
    noteSent(res[SEAL], args)
    return write.apply(stream, args)
  }) as typeof write
  stream.destroy = (error) => (awaitsAnswer() ? stream : destroy.call(stream, error))
  stream.end = ((...args: Parameters<typeof end>) => {
    if (!awaitsAnswer()) return end.apply(stream, args)
    // The bound method has ended the response, so no other can follow. A reset is better than an empty 200.
    return res.writableEnded ? destroy.call(stream, gate.reason) : stream
  }) as typeof end
}

function send(this: Sealed, ...args: unknown[]): unknown {
  const seal = this[SEAL]
  if (!mayWrite(seal)) return drop(seal, args)
  seal.sentByAuthor = seal.gate.isOpen()
  noteSent(seal, args)
  return seal.send.apply(this, args)
}

function toggleFinishing(this: Sealed): void {
  this[SEAL].finishing = !this[SEAL].finishing
}
