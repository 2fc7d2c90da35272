import type { ServerResponse } from 'node:http'
import type { Method, WriteGate } from '@curfew/core/internal'

export interface ResponseGate extends WriteGate {
  readonly reason: Error
  /** Whether any of the answer has been written. */
  readonly answered: boolean
  /** Whether Curfew could finish the answer without the neighbour that holds its end. */
  readonly canFinish: boolean
  closeSource(source: unknown): void
}

/** The arguments of a write: the data, and perhaps its encoding. */
export type Write = unknown[]

export function hasData([data]: Write): boolean {
  return (typeof data === 'string' || data instanceof Uint8Array) && data.length > 0
}

/** The gate, and what lies beneath the members that a seal covers. Their functions are shared, and find this under `SEAL`. */
interface Seal {
  gate: ResponseGate
  send: Method
  head: unknown
  shadow: PropertyDescriptor | undefined
  length: unknown
  finished: boolean
  destroyed: boolean
  isClosed: (() => boolean) | undefined
  /** Whether the answer is itself a stream. */
  piped: boolean
  /** The last two writes that left, since a chunk's frame follows it. Undefined after a beat, when they take another way. */
  sent: Write[] | undefined
  /** The last data that came around the guard, and was dropped. */
  dropped: Write | undefined
  /** Whether the last write was made in the author's async context. */
  sentByAuthor: boolean
  /** Whether the `finish` listeners are running. */
  finishing: boolean
}

export const SEAL: unique symbol = Symbol('curfew.seal')
export type Sealed = ServerResponse & { [SEAL]: Seal }

/**
 * Whether a call that has come around the guard may write. Outside the author's async context it is either the
 * handler's, or that of a neighbour which a shared connection has called back. So it is let through only where the answer
 * may need it: after the head, and unless Curfew can finish alone. A neighbour that has begun is not cut short.
 */
export function mayWrite({ gate, head, sentByAuthor }: Seal): boolean {
  return gate.answered && (gate.isOpen() || (Boolean(head) && !(sentByAuthor && gate.canFinish)))
}

export function noteSent(seal: Seal, write: Write): void {
  seal.sent &&= [...seal.sent.slice(-1), write]
}

/** The answer's latest writes to have passed all neighbours, as a new list after each. Undefined where that is not known. */
export function lastSent(res: ServerResponse): Write[] | undefined {
  return (res as Partial<Sealed>)[SEAL]?.sent
}

export function hasBeaten(res: ServerResponse): boolean {
  return SEAL in res && lastSent(res) === undefined
}

/** Drops a write that has come around the guard. Returns what `write` would. */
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
