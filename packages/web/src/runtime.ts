import { channels } from '@curfew/context'
import { isOnWorkers } from '@curfew/exchange'
import type { WebHost } from './host.ts'
import { ownSignal } from './request-signal.ts'

// Where the runtimes differ. Bun has a file of its own.

/** Deno aborts a request's signal after a good response too, so there it says nothing once the response has begun. */
export const abortsOnSuccess: boolean = 'Deno' in globalThis

/** The members of a deadline through which the app can learn of a disconnect. */
const USES = ['signal', 'onAbort', 'aborted', 'reason']

/**
 * Deno prints a warning, once, in a process that reads a request's signal, and has no other way to tell of a disconnect
 * before the response. So Curfew reads no signal there until the app has shown that it wants to know.
 */
let readsSignals = !abortsOnSuccess

/**
 * Has `host.closed` called when the response is over. Returns false if the runtime tells only of a client that
 * disconnects, and never of a response that has been sent.
 */
export function watchClose(host: WebHost): boolean {
  const outgoing = host.node?.outgoing
  if (outgoing) {
    const close = (): void => host.closed(host.tryTo(() => outgoing.writableEnded) ?? true)
    if (outgoing.destroyed) queueMicrotask(close)
    // In front, so that other listeners find the signal aborted, and a span that one of them ends has the event.
    else outgoing.prependListener('close', close)
    return true
  }
  // Read now, since Deno misses a disconnect if the signal is first read after it.
  if (readsSignals || channels.disconnect.hasSubscribers) watchSignal(host, host.request.signal)
  else watchFromFirstUse(host)
  return false
}

function watchSignal(host: WebHost, signal: AbortSignal | undefined): void {
  const leave = (): void => host.closed(false)
  if (signal?.aborted) queueMicrotask(leave)
  else signal?.addEventListener('abort', leave)
}

function watchFromFirstUse(host: WebHost): void {
  const { deadline } = host.machine
  for (const name of USES) {
    const get = (): unknown => {
      for (const each of USES) Reflect.deleteProperty(deadline, each)
      // Curfew itself reads these members when it ends a request.
      if (host.machine.waiting) {
        readsSignals = true
        host.tryTo(() => watchSignal(host, ownSignal(host.request)))
      }
      return Reflect.get(deadline, name)
    }
    Object.defineProperty(deadline, name, { configurable: true, get })
  }
}

/** Cloudflare Workers drop a request's work once it is answered or its client has disconnected, before it can clean up. */
export function keepRunning(adapter: { executionContext(): unknown }, work: { settled(): Promise<unknown> }): void {
  if (!isOnWorkers()) return
  const context = adapter.executionContext() as { waitUntil?(work: unknown): void } | undefined
  context?.waitUntil?.(work.settled())
}
