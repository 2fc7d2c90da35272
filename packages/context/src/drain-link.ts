import { choices } from '@curfew/core/internal'
import type { Machine } from '@curfew/exchange'

// How `drain` and a transport find each other on Node's response, whichever of them sees it first.

const chosen = choices()
const JOIN: unique symbol = Symbol.for('curfew.drain')

interface Session {
  readonly server: object
  once(event: 'close', listener: () => void): unknown
}

type Marked = { [JOIN]?: (machine: Machine) => void; stream?: { session?: Session } }

/** Node 20 keeps no list of a server's HTTP/2 sessions, so those that have carried a request are noted here. */
const sessions = new WeakMap<object, Set<Session>>()

/** For `drain`: has `listener` told of a machine that starts for `res` from now on. */
export function onMachine(res: object, listener: (machine: Machine) => void): void {
  chosen.hasDrained = true
  ;(res as Marked)[JOIN] = listener
}

/** For a transport that has started `machine`. */
export function joinDrain(res: object, machine: Machine, isHttp2: boolean): void {
  // Both conditions spare a look at a member that is not there, which is slow on Express.
  const session = isHttp2 ? (res as Marked).stream?.session : undefined
  if (session?.server) noteSession(session)
  if (chosen.hasDrained) (res as Marked)[JOIN]?.(machine)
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
