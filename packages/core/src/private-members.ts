// What this package uses that is not public. A test fails by name when one goes.

/** `_readableState.pipes`: nothing public says whether a Node stream still has a destination. */
export function isPiped(source: object): boolean {
  return Boolean((source as { _readableState?: { pipes?: unknown[] } })._readableState?.pipes?.length)
}
