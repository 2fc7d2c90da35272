import { choices } from '@curfew/core/internal'
import type { DrainedWork } from './leftovers.ts'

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
