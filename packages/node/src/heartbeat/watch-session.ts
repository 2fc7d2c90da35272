import type { IncomingMessage } from 'node:http'

// express-session, cookie-session and their like set their cookie from a hook on the head. The hook runs once, for the
// first beat, and leaves no trace of what it would have done later. So the session itself is watched.

type WithSession = IncomingMessage & { session?: { cookie?: { originalMaxAge?: unknown } } | null; sessionID?: unknown }

/** Call when a beat has sent the cookies `sent`. The result says whether the session has since come to need another. */
export function watchSession(req: WithSession, sent: unknown): () => boolean {
  // Middleware that has yet to run will hook the handler's own head.
  if (req.session === undefined) return () => false
  const [before, lifetime] = [stateOf(req), req.session?.cookie?.originalMaxAge]
  return () => {
    const changed = stateOf(req) !== before
    // A session that is kept in the cookie needs one for every change. One in a store does for a new id or lifetime.
    if (typeof req.sessionID !== 'string') return changed
    if (!req.session) return false
    const isKnown = `${req.headers.cookie} ${sent}`.includes(encodeURIComponent(req.sessionID))
    return (changed && !isKnown) || Math.abs(Number(req.session.cookie?.originalMaxAge) - Number(lifetime)) > 1000
  }
}

function stateOf(req: WithSession): string | undefined {
  try {
    // express-session keeps the cookie's end in the session, and moves it at every response.
    return JSON.stringify([req.sessionID, req.session], (key, value) =>
      key === 'cookie' && value?.originalMaxAge !== undefined ? undefined : value,
    )
  } catch {
    // Something else by that name, such as a database's session.
    return undefined
  }
}
