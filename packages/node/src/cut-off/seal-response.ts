import { ServerResponse } from 'node:http'
import type { ServerHttp2Stream } from 'node:http2'
import type { Readable } from 'node:stream'
import { describe, type Gate, guardResponse, type Method } from '@curfew/core/internal'
import { makeRoom, streamOf } from '../connection/connection.ts'
import { failFinished, isCalledByPipeline, RESPONSE } from '../private-members.ts'
import { closeDroppedUpstream, watchUpstreams } from './late-upstream.ts'

export interface ResponseGate extends Gate {
  readonly reason: Error
  /** Whether any of the answer has been written. */
  readonly answered: boolean
  /** Whether Curfew could finish the answer without the neighbour that holds its end. */
  readonly canFinish: boolean
  closeSource(source: unknown): void
}

/** The arguments of a write: the data, and perhaps its encoding. */
export type Write = unknown[]

/** The gate, and what lies beneath the members below. Their functions are shared, and find this under `SEAL`. */
interface Seal {
  gate: ResponseGate
  send: Method
  head: unknown
  shadow: PropertyDescriptor | undefined
  length: unknown
  finished: boolean
  destroyed: boolean
  isClosed: () => boolean
  /** Whether the answer is itself a stream. */
  piped: boolean
  /** The last two writes that left, since a chunk's frame follows it. Undefined after a beat, when they take another way. */
  sent: Write[] | undefined
  /** Whether the last write was made in the author's async context. */
  sentByAuthor: boolean
  /** Whether the `finish` listeners are running. */
  finishing: boolean
}

const SEAL = Symbol('curfew.seal')
type Sealed = ServerResponse & { [SEAL]: Seal }

/** Lays the guard over `res`, and closes the ways around it that Node leaves. */
export function sealResponse(res: ServerResponse, gate: ResponseGate): void {
  watchUpstreams()
  const sealed = res as Sealed
  const members = res as unknown as Record<string, unknown>
  const stream = streamOf(res)
  // A heartbeat shows the handler a head of its own.
  const shadowed = Object.hasOwn(res, 'headersSent')
  sealed[SEAL] = {
    gate,
    send: members[RESPONSE.send] as Method,
    head: members[RESPONSE.head],
    shadow: Object.getOwnPropertyDescriptor(res, RESPONSE.head),
    length: members[RESPONSE.length],
    finished: res.finished,
    destroyed: res.destroyed,
    isClosed: ('closed' in res && describe(res, 'closed').get) || never,
    piped: false,
    sent: shadowed ? undefined : [],
    sentByAuthor: true,
    finishing: false,
  }
  guardResponse(res, gate)
  // A write after the end is an `error` event, which is fatal without a listener.
  res.on('error', never)
  res.on('pipe', onPipe)
  res.on('unpipe', onUnpipe)
  if (stream) shieldStream(stream, sealed, gate)
  else members[RESPONSE.send] = send
  // A mock has no head, and may have no such methods.
  if (res instanceof ServerResponse) {
    makeRoom(res, 2)
    res.prependListener('finish', toggleFinishing).on('finish', toggleFinishing)
  }
  for (const [name, descriptor] of stream ? HTTP2 : HTTP1) {
    if (name !== 'headersSent' || !shadowed) Object.defineProperty(res, name, descriptor)
  }
}

function never(): false {
  return false
}

/** Has `finished(res)` fail from now on. A stream that is the answer would take that for its own failure, and is spared. */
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

/** On HTTP/2, `req.socket` and a bound `res.end` both lead to the stream, which must stay open for the answer. */
function shieldStream(stream: ServerHttp2Stream, res: Sealed, gate: ResponseGate): void {
  const { write, end, destroy } = stream
  stream.write = ((...args: Parameters<typeof write>) => {
    noteSent(res[SEAL], args)
    return write.apply(stream, args)
  }) as typeof write
  const awaitsAnswer = (): boolean =>
    !(gate.answered || gate.isOpen() || stream.headersSent || stream.closed || stream.session?.destroyed !== false)
  stream.destroy = (error) => (awaitsAnswer() ? stream : destroy.call(stream, error))
  stream.end = ((...args: Parameters<typeof end>) => {
    if (!awaitsAnswer()) return end.apply(stream, args)
    // The bound method has ended the response, so no answer can follow. Anything is better than an empty 200.
    return res.writableEnded ? destroy.call(stream, gate.reason) : stream
  }) as typeof end
}

/**
 * Whether a call that has come around the guard may write. Outside the author's async context it is either the
 * handler's, or that of a neighbour which a shared connection has called back. So it is let through only where the answer
 * may need it: after the head, and unless Curfew can finish alone. A neighbour that has begun is not cut short.
 */
function mayWrite({ gate, head, sentByAuthor }: Seal): boolean {
  return gate.answered && (gate.isOpen() || (Boolean(head) && !(sentByAuthor && gate.canFinish)))
}

function send(this: Sealed, ...args: unknown[]): unknown {
  const seal = this[SEAL]
  if (!mayWrite(seal)) return false
  seal.sentByAuthor = seal.gate.isOpen()
  noteSent(seal, args)
  return seal.send.apply(this, args)
}

function noteSent(seal: Seal, write: Write): void {
  seal.sent &&= [...seal.sent.slice(-1), write]
}

/** The answer's latest writes to have passed all neighbours, as a new list after each. Undefined where that is not known. */
export function lastSent(res: ServerResponse): Write[] | undefined {
  return (res as Partial<Sealed>)[SEAL]?.sent
}

/** With nothing left to send, Node 24's `end` would emit `finish` without a write that could be dropped. */
export function keepFromEnding(res: ServerResponse): void {
  if (!streamOf(res)) Object.defineProperty(res, ...UNSENT)
}

export function isFinishing(res: ServerResponse): boolean {
  return (res as Partial<Sealed>)[SEAL]?.finishing === true
}

function toggleFinishing(this: Sealed): void {
  this[SEAL].finishing = !this[SEAL].finishing
}

/** Whether to show late code no head, so that a bound `setHeader` or `writeHead` does not throw. Loggers read it at `finish`. */
function hidesHead(res: Sealed): boolean {
  const { finished, finishing, isClosed, gate } = res[SEAL]
  return (finished || isClosed.call(res)) && !finishing && !gate.isOpen()
}

type Accessor = [name: string, descriptor: PropertyDescriptor & ThisType<Sealed>]

function accessor(name: string, get: (this: Sealed) => unknown, set: (this: Sealed, value: never) => void): Accessor {
  return [name, { configurable: true, get, set }]
}

/** A flag that a proxy looks at before it passes its upstream's response on. */
function overFlag(name: string, read: (res: Sealed) => unknown, set: (this: Sealed, value: never) => void): Accessor {
  function get(this: Sealed): unknown {
    closeDroppedUpstream()
    return read(this)
  }
  return accessor(name, get, set)
}

/**
 * From Node 22, `pipeline` throws at the sight of a closed destination and leaves its source open. Shown an open one,
 * it pipes, and the source is closed like any other. Every other reader gets the truth, since loops end on these flags.
 */
function closedFlag(name: string, read: (res: Sealed) => boolean, set: (this: Sealed, value: never) => void): Accessor {
  function get(this: Sealed): boolean {
    return read(this) && !isCalledByPipeline(get as Method)
  }
  return accessor(name, get, set)
}

const inherited = (name: string) => (res: Sealed) => Reflect.get(Object.getPrototypeOf(res), name, res)

const UNSENT = accessor(
  'writableLength',
  function () {
    return inherited('writableLength')(this) || Number(!this[SEAL].finished && !mayWrite(this[SEAL]))
  },
  never,
)

const HTTP2 = ['headersSent', 'finished'].map((name) => overFlag(name, inherited(name), never))

const HTTP1 = [
  overFlag('headersSent', (res) => Boolean(res[SEAL].head), never),
  overFlag(
    'finished',
    (res) => res[SEAL].finished,
    function (value) {
      if (mayWrite(this[SEAL])) this[SEAL].finished = value
    },
  ),
  accessor(
    RESPONSE.length,
    function () {
      return this[SEAL].length
    },
    function (value) {
      if (mayWrite(this[SEAL])) this[SEAL].length = value
    },
  ),
  accessor(
    RESPONSE.head,
    function () {
      const { head, shadow } = this[SEAL]
      return hidesHead(this) ? null : shadow?.get ? shadow.get.call(this) : head
    },
    function (value) {
      if (!hidesHead(this)) this[SEAL].head = value
    },
  ),
  closedFlag('closed', (res) => res[SEAL].isClosed.call(res), never),
  closedFlag(
    'destroyed',
    (res) => res[SEAL].destroyed,
    function (value) {
      this[SEAL].destroyed = value
    },
  ),
]
