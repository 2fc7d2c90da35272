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

/** `spec.early` and `spec.within` as Connect middleware. */
export const connectEarly = ({ early, within }) => [
  ...(early ? [(req, res, next) => void Promise.resolve(early(req, res)).then(() => next(), next)] : []),
  ...(within ? [(_req, _res, next) => within(next)] : []),
]

/** Connect middleware hears of no error, so it ends its transaction by the response's status. */
export const connectTransaction = ({ transaction }) => {
  const wrapper = async (req, res, next) => {
    const tx = await transaction.begin(req)
    const { end } = res
    let open = true
    const close = () => {
      if (open) void (res.statusCode < 400 ? tx.commit() : tx.rollback())
      open = false
    }
    if (res.statusCode >= 400) return close()
    res.end = (...args) => close() ?? end.apply(res, args)
    next()
  }
  return transaction ? [wrapper] : []
}
