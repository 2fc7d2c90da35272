export const LIMIT = 1000

const load = async (name) => (await import(name)).default
const curfewOnExpress = (options) => async (app) => app.use((await import('curfew/express')).timeout(options))
const curfewOnFastify = (options) => async (app) => void (await app.register(await load('curfew/fastify'), options))
const shedding = { timeout: LIMIT, shed: true, queueHeader: 'x-request-start' }

/** The least that any shedder must do behind a proxy: read the time stamp, and write the shortest of answers. */
function byHand(req, res, next) {
  if (Date.now() - req.headers['x-request-start'].slice(2) * 1000 < LIMIT / 3) next()
  else res.writeHead(503, { 'Content-Length': 0 }).end()
}

const plugs = {
  Express: {
    bare() {},
    'by hand': (app) => app.use(byHand),
    'Curfew with shed': curfewOnExpress(shedding),
    Curfew: curfewOnExpress({ timeout: LIMIT }),
    'connect-timeout': async (app) => app.use((await load('connect-timeout'))(LIMIT)),
    'overload-protection': async (app) => app.use((await load('overload-protection'))('express')),
  },
  Fastify: {
    bare() {},
    'by hand': (app) => void app.addHook('onRequest', (request, reply, done) => byHand(request.raw, reply.raw, done)),
    'Curfew with shed': curfewOnFastify(shedding),
    Curfew: curfewOnFastify({ timeout: LIMIT }),
    handlerTimeout: () => ({ route: { handlerTimeout: LIMIT } }),
    async '@fastify/under-pressure'(app) {
      await app.register(await load('@fastify/under-pressure'), {
        maxEventLoopDelay: 100,
        maxEventLoopUtilization: 0.98,
      })
    },
  },
}

/** By "framework, name". */
export const CANDIDATES = Object.fromEntries(
  Object.entries(plugs).flatMap(([framework, named]) =>
    Object.entries(named).map(([name, plug]) => [`${framework}, ${name}`, { framework, plug }]),
  ),
)
