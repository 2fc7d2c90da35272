import type { ServerResponse } from 'node:http'
import type { Method, WriteGate } from '@curfew/core/internal'

export interface ResponseGate extends WriteGate {
  readonly reason: Error
  /** Whether any of the timeout response has been written. */
  readonly answered: boolean
  /** Whether Curfew knows the bytes that middleware is holding back, and so could end the response without it. */
  readonly canFinish: boolean
  closeSource(source: unknown): void
}

/** The arguments of a write: the data, and perhaps its encoding. */
export type Write = unknown[]

export function hasData([data]: Write): boolean {
  return (typeof data === 'string' || data instanceof Uint8Array) && data.length > 0
}

/** The real values of the members that the seal covers. All responses share its accessors, which find this under `SEAL`. */
interface Seal {
  gate: ResponseGate
  send: Method
  head: unknown
  shadow: PropertyDescriptor | undefined
  length: unknown
  finished: boolean
  destroyed: boolean
  isClosed: (() => boolean) | undefined
  /** Whether the timeout response is itself a stream. */
  piped: boolean
  /** The last two writes to the socket, since a chunk is followed by its CRLF. Undefined after a heartbeat, which hides them. */
  sent: Write[] | undefined
  /** The last data that bypassed the guard through a bound method, and was dropped here. */
  dropped: Write | undefined
  /** Whether the last write was made in the author's async context. */
  sentByAuthor: boolean
  /** Whether the `finish` listeners are running. */
  finishing: boolean
}

export const SEAL: unique symbol = Symbol('curfew.seal')
export type Sealed = ServerResponse & { [SEAL]: Seal }

/**
 * Whether a call that has bypassed the guard may write. Outside the author's async context, the caller is either the late
 * handler or middleware that a shared connection has called back, and nothing tells which. So it may write only once the
 * headers have been sent, and only if Curfew cannot end the response alone or that caller has already written a part.
 */
export function mayWrite({ gate, head, sentByAuthor }: Seal): boolean {
  return gate.answered && (gate.isOpen() || (Boolean(head) && !(sentByAuthor && gate.canFinish)))
}

export function noteSent(seal: Seal, write: Write): void {
  seal.sent &&= [...seal.sent.slice(-1), write]
}

/** The latest writes that have passed all middleware. Each write makes a new list. Undefined if they are not known. */
export function lastSent(res: ServerResponse): Write[] | undefined {
  return (res as Partial<Sealed>)[SEAL]?.sent
}

export function hasBeaten(res: ServerResponse): boolean {
  return SEAL in res && lastSent(res) === undefined
}

/** Drops a write that has bypassed the guard. Returns what `write` would. */
export function drop(seal: Seal, write: Write): false {
  if (hasData(write)) seal.dropped = write
  return false
}

export function lastDropped(res: ServerResponse): Write | undefined {
  return (res as Partial<Sealed>)[SEAL]?.dropped
}

export function isFinishing(res: ServerResponse): boolean {
  return (res as Partial<Sealed>)[SEAL]?.finishing === true
}
