import type { IncomingMessage } from 'node:http'

// express-session, cookie-session and their like set their cookie from a hook on the head. The hook runs once, for the
// first beat, and leaves no trace of what it would have done later. So the session itself is watched.

type WithSession = IncomingMessage & { session?: unknown; sessionID?: unknown }

/** Call when a beat has sent the cookies `sent`. The result says whether the session has since come to need another. */
export function watchSession(req: WithSession, sent: unknown): () => boolean {
  const before = stateOf(req)
  return () => {
    if (stateOf(req) === before) return false
    // A session that is kept in the cookie needs one for every change, and one in a store only for a new id.
    if (typeof req.sessionID !== 'string') return true
    return req.session != null && !`${req.headers.cookie} ${sent}`.includes(encodeURIComponent(req.sessionID))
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
