import compression from 'compression'
import cors from 'cors'
import session from 'express-session'
import morgan from 'morgan'

/** A session store that waits for `save`. It suits express-session and @fastify/session. */
export function slowStore(save) {
  const store = new session.MemoryStore()
  const set = store.set.bind(store)
  store.set = (...args) => void Promise.resolve(save?.()).then(() => set(...args))
  return store
}

/** The neighbours, if `spec` wants them at `position`, as Connect middleware. */
export function connectNeighbours(spec, seen, position) {
  if (spec.neighbours !== position) return []
  return [
    morgan(':status', { stream: { write: (line) => seen.statuses.push(Number(line)) } }),
    cors(),
    compression({ threshold: 0 }),
    session({ secret: 'secret', resave: false, saveUninitialized: false, store: slowStore(spec.save) }),
  ]
}
