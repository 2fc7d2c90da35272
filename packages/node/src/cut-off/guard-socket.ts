import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import type { Method } from '@curfew/core/internal'
import { responseOn } from '../private-members.ts'
import { isFinishing } from './seal.ts'

// After a timeout the connection serves the next request, which a late `req.socket.destroy()` would kill. The socket
// cannot be replaced by a stand-in, since servers key maps by it. So a getter notes that the late handler has just read
// `req.socket`, and until that code returns, the socket drops the calls that would harm it.

export interface SocketGate {
  isOpen(): boolean
  /** Whether the running code is the late handler, or middleware whose response Curfew has sent instead. */
  isLate(): boolean
}

const HARMFUL = ['destroy', 'destroySoon', 'resetAndDestroy', 'end', 'write', 'setTimeout']

const GUARD = Symbol('curfew.guard')
type SocketGuard = { socket: Socket | null | undefined; gate: SocketGate }
type Guarded = IncomingMessage & { [GUARD]: SocketGuard & { res: ServerResponse } }

const wrapped = new WeakSet<Socket>()
let fetched: SocketGuard | undefined

const accessor: PropertyDescriptor & ThisType<Guarded> = {
  configurable: true,
  enumerable: true,
  get() {
    const guard = this[GUARD]
    const { socket, gate, res } = guard
    // Node reads it at `finish`, in any async context, and then closes it or sets its keep-alive timeout.
    if (!gate.isOpen() && gate.isLate() && !isFinishing(res)) dropSocketCalls(guard)
    return socket
  },
  set(socket: Socket | null) {
    this[GUARD].socket = socket
  },
}

/** Keeps the late handler from harming the connection by way of `req.socket`. */
export function guardSocket(req: IncomingMessage, res: ServerResponse, socket: Socket, gate: SocketGate): void {
  ;(req as Guarded)[GUARD] = { socket: req.socket && socket, gate, res }
  Object.defineProperty(req, 'socket', accessor)
}

/** Has the socket drop harmful calls until the code that is running now has returned, however that code came by it. */
export function dropSocketCalls(guard: SocketGuard): void {
  const { socket } = guard
  if (!socket || socket.destroyed || fetched === guard) return
  if (!wrapped.has(socket)) wrap(socket)
  fetched = guard
  // Whichever of the two queues runs first.
  process.nextTick(forget)
  queueMicrotask(forget)
}

function forget(): void {
  fetched = undefined
}

function wrap(socket: Socket): void {
  wrapped.add(socket)
  const methods = socket as unknown as Record<string, Method | undefined>
  for (const name of HARMFUL) {
    const method = methods[name]
    if (method) methods[name] = (...args) => (isHarm(socket, name) ? socket : method.apply(socket, args))
  }
}

function isHarm(socket: Socket, name: string): boolean {
  if (fetched?.socket !== socket || fetched.gate.isOpen()) return false
  // The response that the connection serves now may act in the same tick, and must get through.
  const res = responseOn(socket)
  if (res?.destroyed) return false
  return name !== 'write' || !(res?.headersSent || socket.writableCorked)
}
