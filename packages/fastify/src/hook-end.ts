import { type Args, onMiddieStep, type RouteContext, routeContext } from './private-members.ts'

// A hook that answers the request never calls `done`. The clean-up must not wait for it, so these are the other signs.

const ENDINGS = new Set(['send', 'end', 'destroy', 'redirect', 'callNotFound', 'hijack'])

/** Whether a hook that calls this member of the reply, or of Node's response, is over. */
export function isEnding(member: string): boolean {
  return ENDINGS.has(member)
}

/** Call at the cut-off. Calls `onEnd` if the hook that runs for `route` has ended, or ends, by no such call. */
export function watchForEnd([request, { raw }]: Args, route: RouteContext, onEnd: () => void): void {
  // `callNotFound` moves the request to another route.
  if (raw.headersSent || routeContext(request) !== route) onEnd()
  // A stream that the hook has piped is unpiped before its end. One that is the answer is not.
  raw.on('unpipe', (source) => source.readableEnded || onEnd())
  onMiddieStep(request.raw, () => raw.writableEnded && onEnd())
}
