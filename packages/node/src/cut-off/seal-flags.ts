import type { ServerResponse } from 'node:http'
import type { Method } from '@curfew/core/internal'
import { streamOf } from '../connection/connection.ts'
import { isCalledByPipeline, RESPONSE } from '../private-members.ts'
import { mayWrite, SEAL, type Sealed } from './seal.ts'

/** Keeps a bound method from changing Node's state of an HTTP/1.1 response. If `shadowed`, a heartbeat covers `headersSent`. */
export function sealFlags(res: ServerResponse, shadowed: boolean): void {
  if (streamOf(res)) return
  for (const [name, descriptor] of FLAGS) {
    if (name !== 'headersSent' || !shadowed) Object.defineProperty(res, name, descriptor)
  }
}

/** With nothing left to send, a bound `end` on Node 24 emits `finish` at once. So the late handler is shown unsent data. */
export function keepFromEnding(res: ServerResponse): void {
  if (!streamOf(res)) Object.defineProperty(res, ...UNSENT)
}

function ignore(): void {}

/** Whether to hide that the headers were sent, so that a bound `setHeader` does not throw. Loggers must see it at `finish`. */
function hidesHead(res: Sealed): boolean {
  const { finished, finishing, isClosed, gate } = res[SEAL]
  return (finished || isClosed?.call(res) === true) && !finishing && !gate.isOpen()
}

type Accessor = [name: string, descriptor: PropertyDescriptor & ThisType<Sealed>]

function accessor(name: string, get: (this: Sealed) => unknown, set: (this: Sealed, value: never) => void): Accessor {
  return [name, { configurable: true, get, set }]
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

const UNSENT = accessor(
  'writableLength',
  function () {
    const length: number = Reflect.get(Object.getPrototypeOf(this), 'writableLength', this)
    return length || Number(!this[SEAL].finished && !mayWrite(this[SEAL]))
  },
  ignore,
)

const FLAGS = [
  accessor(
    'headersSent',
    function () {
      return Boolean(this[SEAL].head)
    },
    ignore,
  ),
  accessor(
    'finished',
    function () {
      return this[SEAL].finished
    },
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
