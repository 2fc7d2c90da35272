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
 * A request that has timed out or lost its client. The list holds it weakly, since a handler that hangs is never heard of
 * again. V8 keeps what a `WeakRef` reaches until a major collection, so from the timeout on this holds only a flag.
 */
export interface Leftover {
  readonly server: object
  work: DrainedWork | undefined
  hasStopped: boolean
  ref?: WeakRef<Leftover>
}

const KEY = Symbol.for('curfew.shutdown')
const global = globalThis as { [KEY]?: { leftovers: Set<WeakRef<Leftover>>; holds: number } }
global[KEY] ??= { leftovers: new Set(), holds: 0 }
const shared = global[KEY]
const { leftovers } = shared

/** At this size, those that have been collected are taken out. */
let pruneAt = 1000

/** The caller must keep the result for as long as the handler may run. */
export function list(server: object, work: DrainedWork): Leftover {
  const leftover: Leftover = { server, work, hasStopped: false }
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

/** The handlers of `server` that may still be running. */
export function leftoversOf(server: object): Leftover[] {
  const all = [...leftovers].flatMap((ref) => ref.deref() ?? [])
  return all.filter((each) => each.server === server && (each.work?.isLeftOver ?? !each.hasStopped))
}

/** Has every `drain` wait for work that belongs to no server, such as a shield. Call the result once when that is over. */
export function holdShutdown(): () => void {
  shared.holds++
  return () => void shared.holds--
}

export function shutdownHolds(): number {
  return shared.holds
}
