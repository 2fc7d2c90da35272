import { Readable } from 'node:stream'
import { timeout } from '@curfew/hono'
import { createAdaptorServer } from '@hono/node-server'
import { compress } from 'hono/compress'
import { cors } from 'hono/cors'
import { optionsOf, respond } from '../support/target.ts'

const RAW = 'A fetch-style handler returns its response, and does not write to Node’s.'
const SPACES = 'A fetch-style server beats only with spaces.'

/** Hono has no sessions of its own, so this stands for any middleware that saves one after the handler. */
const session = (save) => async (c, next) => {
  c.set('session', {})
  await next()
  if (Object.keys(c.var.session).length === 0) return
  await save?.()
  c.header('set-cookie', 'session=1')
}

function neighbours(app, spec, seen, position) {
  if (spec.neighbours !== position) return
  app.use((c, next) => next().then(() => void seen.statuses.push(c.res.status)))
  app.use(cors(), compress({ threshold: 0 }), session(spec.save))
}

/** Hono's `next` does not throw. It leaves the error in the context. */
const honoTransaction = (transaction) => async (c, next) => {
  const tx = await transaction.begin(c.env.incoming)
  await next()
  await (c.error ? tx.rollback(c.error) : tx.commit())
}

/** The suite's hooks read Node's request, where Hono's are given the context. */
function limited(options) {
  if (typeof options !== 'object') return timeout(options)
  const { timeout: limit, onLate } = options
  return timeout({
    ...options,
    ...(typeof limit === 'function' && { timeout: (c) => limit(c.env.incoming) }),
    ...(onLate && { onLate: (late, c) => onLate(late, c.env.incoming) }),
  })
}

function send(c, value) {
  if (value instanceof Readable) return c.body(Readable.toWeb(value))
  return Buffer.isBuffer(value) ? c.body(value) : c.json(value)
}

export const honoTarget = (name, Hono) => ({
  name,
  framework: 'hono',
  async build(spec, seen) {
    const app = new Hono()
    const answer = ({ status, body }, c) => c.json(body, status)
    const step = (run) => async (c, next) => {
      await run(c, c.env)
      await next()
    }
    // The suite finds a request's deadline on Node's request.
    const showDeadline = (c, next) => {
      Object.defineProperty(c.env.incoming, 'deadline', { get: () => c.var.deadline })
      return next()
    }
    app.use(showDeadline)
    neighbours(app, spec, seen, 'before')
    if (!spec.plain) app.use(limited(optionsOf(spec, answer)))
    if (spec.within) app.use((_c, next) => new Promise((resolve) => spec.within(() => resolve(next()))))
    if (spec.early) app.use(step((_c, { incoming, outgoing }) => spec.early(incoming, outgoing)))
    neighbours(app, spec, seen, 'after')
    if (spec.formatter) {
      app.onError(async (error, c) => {
        const result = await spec.formatter(error)
        return respond(spec.callBack, () => answer(result, c))
      })
    }
    for (const route of spec.routes) {
      const stack = [
        ...(route.options === undefined || spec.plain ? [] : [limited(route.options)]),
        ...(spec.transaction ? [honoTransaction(spec.transaction)] : []),
        ...route.before.map((before) =>
          step((c, { incoming, outgoing }) => before(c.var.deadline, incoming, outgoing)),
        ),
        step(async (c) => c.req.header('content-type') === 'application/json' && c.set('body', await c.req.json())),
      ]
      app.all(route.path, ...stack, async (c) => {
        const { incoming: req, outgoing: res } = c.env
        const { deadline, body, session } = c.var
        const set = (name, value) => c.header(name, String(value))
        const status = (code) => c.status(code) ?? code
        return send(c, await route.handler({ req, res, deadline, body, session, set, status }))
      })
    }
    return { server: createAdaptorServer({ fetch: app.fetch }) }
  },
  /** Why a test that serves `spec` does not apply, if it does not. */
  lacks({ routes }) {
    const specs = Object.values(routes)
    if (specs.some(({ raw }) => raw)) return RAW
    if (specs.some(({ multipart }) => multipart)) return 'Hono’s multipart parser saves no files.'
    return undefined
  },
  skips: [
    [/writes raw|writes around the guard|when it is passed by|neighbour’s \w+ that throws|onTimeout does after/, RAW],
    [/has given nothing yet|stream fails that was returned in time/, 'A response has begun once it is returned.'],
    [/answer sees an async store/, '`onTimeout` runs in the limit’s own async context. `onError` is tested.'],
    [/before Curfew .*(store that hangs|last byte|outlasts the limit)/, 'Middleware above `timeout()` is outside it.'],
    [/cookie of a session before Curfew/, 'Middleware above `timeout()` runs before the first beat is sent.'],
    [/steady stream .*after/, 'Hono’s compression holds small pieces back, so the stream is silent.'],
    [
      /heartbeat .*(gzip beats|arrives exactly|spliced|arrives correct|gets the coding|none is harmless|conditional)/,
      SPACES,
    ],
    [/neighbours after a throw ends/, 'A logger below `timeout()` sees the handler’s own status, and not the beat’s.'],
    [
      /compressed with the rest .*after/,
      'Hono’s compression below `timeout()` gives a body that nothing can be added to.',
    ],
    [/only a heartbeat has opened/, SPACES],
    [/HTTP\/1\.0, which has no chunks/, '@hono/node-server refuses its request, which has no Host. Tested with one.'],
    [/first beat with {"(contentType|mode)"/, SPACES],
    [
      /configureServer (one route may exceed|a route that needs it)/,
      'Only Node’s transport can lift the server’s limit.',
    ],
  ],
})
