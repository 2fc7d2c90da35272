import type { ServerResponse } from 'node:http'
import type { Method } from '@curfew/core/internal'
import { streamOf } from '../connection/connection.ts'
import { isCalledByPipeline, RESPONSE } from '../private-members.ts'
import { closeDroppedUpstream } from './late-upstream.ts'
import { mayWrite, SEAL, type Sealed } from './seal.ts'

/** Covers the members in which Node keeps the state of a sealed response. `shadowed` says that a heartbeat has `headersSent`. */
export function sealFlags(res: ServerResponse, shadowed: boolean): void {
  for (const [name, descriptor] of streamOf(res) ? HTTP2 : HTTP1) {
    if (name !== 'headersSent' || !shadowed) Object.defineProperty(res, name, descriptor)
  }
}

/** With nothing left to send, Node 24's `end` would emit `finish` without a write that could be dropped. */
export function keepFromEnding(res: ServerResponse): void {
  if (!streamOf(res)) Object.defineProperty(res, ...UNSENT)
}

function ignore(): void {}

/** Whether to show late code no head, so that a bound `setHeader` or `writeHead` does not throw. Loggers read it at `finish`. */
function hidesHead(res: Sealed): boolean {
  const { finished, finishing, isClosed, gate } = res[SEAL]
  return (finished || isClosed?.call(res) === true) && !finishing && !gate.isOpen()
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
  ignore,
)

const HTTP2 = ['headersSent', 'finished'].map((name) => overFlag(name, inherited(name), ignore))

const HTTP1 = [
  overFlag('headersSent', (res) => Boolean(res[SEAL].head), ignore),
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
  closedFlag('closed', (res) => res[SEAL].isClosed?.call(res) === true, ignore),
  closedFlag(
    'destroyed',
    (res) => res[SEAL].destroyed,
    function (value) {
      this[SEAL].destroyed = value
    },
  ),
]
