import type { Deadline } from '@curfew/core'
import { choices } from '@curfew/core/internal'
import type { Machine } from '@curfew/exchange'

// What a shutdown waits for besides open responses. Installed copies of Curfew share both records.

/** What `drain` asks of a request's work. */
export interface DrainedWork {
  readonly machine: Machine
  /** Whether it goes on without its client and within its limits, so that a shutdown treats it as in flight. */
  readonly goesOn: boolean
  /** Whether it may still be running, so that the last phase of a shutdown waits for it. */
  readonly isLeftOver: boolean
}

/**
 * A request or job that has timed out or lost its client. The list holds it weakly, since a handler that hangs is never heard of
 * again. V8 keeps what a `WeakRef` reaches until a major collection, so from the timeout on this holds only a flag.
 */
export interface Leftover {
  readonly server: object | undefined
  work: DrainedWork | undefined
  hasStopped: boolean
  /** When a handler that has no promise is taken to have stopped, by `performance.now()`. */
  stopsAt: number
  ref?: WeakRef<Leftover>
}

const KEY = Symbol.for('curfew.shutdown')
const global = globalThis as { [KEY]?: { leftovers: Set<WeakRef<Leftover>>; holds: number } }
global[KEY] ??= { leftovers: new Set(), holds: 0 }
const shared = global[KEY]
const { leftovers } = shared

/** Stands for the server of a job or a message, which every `drain` waits for. */
export const ANY_SERVER: object = shared

/** At this size, those that have been collected are taken out. */
let pruneAt = 1000

/** The caller must keep the result for as long as the handler may run. */
export function list(server: object | undefined, work: DrainedWork): Leftover {
  const leftover: Leftover = { server, work, hasStopped: false, stopsAt: Infinity }
  // Workers lack it with a compatibility date before May 2025.
  if (typeof WeakRef !== 'function') return leftover
  leftover.ref = new WeakRef(leftover)
  if (leftovers.add(leftover.ref).size < pruneAt) return leftover
  for (const ref of leftovers) if (ref.deref() === undefined) leftovers.delete(ref)
  pruneAt = Math.max(1000, leftovers.size * 2)
  return leftover
}

export function unlist(leftover: Leftover): void {
  leftover.work = undefined
  if (leftover.ref) leftovers.delete(leftover.ref)
}

/** The handlers and jobs that may still be running. With a `server`, the handlers of any other are left out. */
export function leftoversOf(server?: object): Leftover[] {
  const now = performance.now()
  return [...leftovers]
    .flatMap((ref) => ref.deref() ?? [])
    .filter((each) => !server || each.server === server || each.server === ANY_SERVER)
    .filter((each) => each.work?.isLeftOver ?? (!each.hasStopped && now < each.stopsAt))
}

/** How many late handlers and jobs, shields, cancels and rollbacks are running. */
export function stillRunning(server?: object): number {
  return leftoversOf(server).length + shared.holds
}

/**
 * Has every `drain` wait for work that belongs to no server, such as a rollback. So does the `cleanUp` of the job that
 * has `deadline`. Call the result once when that work is over.
 */
export function holdShutdown(deadline?: Deadline): () => void {
  const letGo = (deadline as { holdCleanUp?(): () => void } | undefined)?.holdCleanUp?.()
  shared.holds++
  return () => {
    shared.holds--
    letGo?.()
  }
}

// How `drain` and a transport find each other on Node's response, whichever of them sees it first.

const chosen = choices()
const JOIN: unique symbol = Symbol.for('curfew.drain')

interface Session {
  readonly server: object
  once(event: 'close', listener: () => void): unknown
}

type Marked = { [JOIN]?: (work: DrainedWork) => void; stream?: { session?: Session } }

/** Node 20 keeps no list of a server's HTTP/2 sessions, so those that have carried a request are noted here. */
const sessions = new WeakMap<object, Set<Session>>()

/** For `drain`: has `listener` told if a transport takes `res` on later. */
export function onWork(res: object, listener: (work: DrainedWork) => void): void {
  chosen.hasDrained = true
  ;(res as Marked)[JOIN] = listener
}

/** For a transport that has started to serve `res`. */
export function joinDrain(res: object, work: DrainedWork, isHttp2: boolean): void {
  // Both conditions avoid reading a member that is not there, which is slow on Express.
  const session = isHttp2 ? (res as Marked).stream?.session : undefined
  if (session?.server) noteSession(session)
  if (chosen.hasDrained) (res as Marked)[JOIN]?.(work)
}

export function notedSessions(server: object): Iterable<object> {
  return sessions.get(server) ?? []
}

function noteSession(session: Session): void {
  const known = sessions.get(session.server) ?? new Set()
  if (known.has(session)) return
  sessions.set(session.server, known.add(session))
  session.once('close', () => known.delete(session))
}
