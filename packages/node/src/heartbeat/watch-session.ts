import type { IncomingMessage } from 'node:http'

// Most wrappers of `writeHead` show what they would have set when they run again. These are the two kinds of session whose
// hooks do not, so the session itself is watched.

type WithSession = IncomingMessage & { session?: { cookie?: { originalMaxAge?: unknown } } | null; sessionID?: unknown }

/**
 * express-session and cookie-session use on-headers, which calls a hook once. That has to be for the first beat, or an
 * early login would be lost too. Call when it has sent the cookies `sent`. The result says whether the session has since
 * come to need another.
 */
export function watchSession(req: WithSession, sent: unknown): () => boolean {
  // Middleware that has yet to run will wrap the handler's own `writeHead`.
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

/**
 * client-sessions encrypts anew each time, so its cookies never compare equal. Call when hooks have sent the cookies
 * `sent`. The result says whether a later cookie is that of a session, `req[name]`, which has not changed since.
 */
export function watchSealedSessions(req: IncomingMessage, sent: string[]): (cookie: string) => boolean {
  const nameOf = (cookie: string): string => cookie.split('=', 1)[0] as string
  const states = new Map(sent.map(nameOf).map((name) => [name, stateOf(req, name)]))
  return (cookie) => {
    const name = nameOf(cookie)
    return states.get(name) !== undefined && states.get(name) === stateOf(req, name)
  }
}

function stateOf(req: WithSession, name = 'session'): string | undefined {
  try {
    const session: unknown = Reflect.get(req, name)
    if (session === undefined) return undefined
    // express-session keeps the cookie's end in the session, and moves it at every response.
    return JSON.stringify([req.sessionID, session], (key, value) =>
      key === 'cookie' && value?.originalMaxAge !== undefined ? undefined : value,
    )
  } catch {
    // Something else by that name, such as a database's session.
    return undefined
  }
}
