// What this package uses that is not public. A test fails by name when one goes.

/** `_readableState.pipes`: nothing public says whether a Node stream still has a destination. */
export function isPiped(source: object): boolean {
  return Boolean((source as { _readableState?: { pipes?: unknown[] } })._readableState?.pipes?.length)
}

/**
 * Aborts the `signal` of Node's request, where it has one (from 24.16). Node aborts it only when the client disconnects,
 * and keeps its controller under `kAbortController`, which is null until the signal is first read.
 */
export function abortNodeSignal(req: object, reason: Error): void {
  const key = symbolOn(req, 'kAbortController')
  if (key === undefined) return
  const controllers = req as Record<symbol, AbortController | null>
  controllers[key] ??= new AbortController()
  controllers[key].abort(reason)
}

/** The symbol among the own keys of `owner` that has `description`. Node and Fastify export none of theirs. */
export function symbolOn(owner: object, description: string): symbol | undefined {
  return Object.getOwnPropertySymbols(owner).find((key) => key.description === description)
}
