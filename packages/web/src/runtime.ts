import { isOnWorkers } from '@curfew/exchange'
import type { NodeEnv } from './node-server.ts'

// Where the runtimes differ. Each is known by what it gives the handler after the request.

/**
 * Has `listener.closed` called when the response is over. Returns false if the runtime tells only of a client that
 * leaves, and never of a response that has been sent.
 */
export function watchClose(
  request: Request,
  node: NodeEnv | undefined,
  listener: { closed(whole: boolean): void },
): boolean {
  const outgoing = node?.outgoing
  if (outgoing) {
    const close = (): void => listener.closed(outgoing.writableEnded)
    if (outgoing.destroyed) queueMicrotask(close)
    else outgoing.on('close', close)
    return true
  }
  // Read now, since Deno misses a disconnect if the signal is first read after it.
  const { signal } = request
  const leave = (): void => listener.closed(false)
  if (signal.aborted) queueMicrotask(leave)
  else signal.addEventListener('abort', leave)
  return false
}

/** Deno aborts a request's signal after a good response too, so there it says nothing once the response has begun. */
export const abortsOnSuccess: boolean = 'Deno' in globalThis

/** Bun resets a request that has been quiet for ten seconds, whatever its limit. Hono's apps may nest the server. */
export function liftIdleLimit(request: Request, env: unknown): void {
  if (!('Bun' in globalThis)) return
  type Server = { timeout?(request: Request, seconds: number): void }
  const server = (env as { server?: Server } | undefined)?.server ?? (env as Server | undefined)
  if (typeof server?.timeout === 'function') server.timeout(request, 0)
}

/** Cloudflare Workers drop a request's work once it is answered or its client has left, before it can clean up. */
export function keepRunning(adapter: { executionContext(): unknown }, work: Promise<unknown> | undefined): void {
  if (!isOnWorkers() || work === undefined) return
  const context = adapter.executionContext() as { waitUntil?(work: unknown): void } | undefined
  context?.waitUntil?.(work)
}
