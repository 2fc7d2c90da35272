// Work that belongs to no server, and that a shutdown waits for: shields, and the cancel or rollback of a query.

/** Shared between installed copies. */
const KEY = Symbol.for('curfew.shutdownHolds')
const shared = globalThis as { [KEY]?: { count: number } }
shared[KEY] ??= { count: 0 }
const holds = shared[KEY]

/** Has every `drain` wait, for up to its `cleanUp`, until the returned function is called. Call that once. */
export function holdShutdown(): () => void {
  holds.count++
  return letGo
}

export function shutdownHolds(): number {
  return holds.count
}

function letGo(): void {
  holds.count--
}
