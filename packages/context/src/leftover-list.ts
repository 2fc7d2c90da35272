import type { Machine } from '@curfew/exchange'

/**
 * What `drain` knows of a handler that has timed out or lost its client. The list holds it weakly, since one that hangs
 * is never heard of again. It is not the request itself, since V8 keeps what a `WeakRef` reaches until a major collection.
 */
export interface Listing {
  readonly server: object
  /** Only until the request times out. */
  machine: Machine | undefined
  hasStopped: boolean
  ref?: WeakRef<Listing>
}

/** Shared between installed copies. */
const KEY = Symbol.for('curfew.leftovers')
const shared = globalThis as { [KEY]?: Set<WeakRef<Listing>> }

/** At this size, those that have been collected are taken out. */
let pruneAt = 1000

/** The caller must keep the result for as long as the handler may run. */
export function list(server: object, machine: Machine | undefined): Listing {
  const listing: Listing = { server, machine, hasStopped: false }
  const all = shared[KEY] ?? new Set<WeakRef<Listing>>()
  listing.ref = new WeakRef(listing)
  shared[KEY] = all.add(listing.ref)
  if (all.size < pruneAt) return listing
  for (const ref of all) if (ref.deref() === undefined) all.delete(ref)
  pruneAt = Math.max(1000, all.size * 2)
  return listing
}

export function unlist({ ref }: Listing): void {
  if (ref) shared[KEY]?.delete(ref)
}

/** The handlers of `server` that may still be running. */
export function leftoversOf(server: object): Listing[] {
  const all = [...(shared[KEY] ?? [])].flatMap((ref) => ref.deref() ?? [])
  return all.filter((listing) => listing.server === server && !listing.hasStopped)
}
