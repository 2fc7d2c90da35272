export const LIMIT = 1000

const load = async (name) => (await import(name)).default
const curfewOnExpress = (options) => async (app) => app.use((await import('curfew/express')).timeout(options))
const curfewOnFastify = (options) => async (app) => void (await app.register(await load('curfew/fastify'), options))
const shedding = { timeout: LIMIT, shed: true, queueHeader: 'x-request-start' }

const plugs = {
  Express: {
    bare() {},
    'Curfew with shed': curfewOnExpress(shedding),
    Curfew: curfewOnExpress({ timeout: LIMIT }),
    'connect-timeout': async (app) => app.use((await load('connect-timeout'))(LIMIT)),
    'overload-protection': async (app) => app.use((await load('overload-protection'))('express')),
  },
  Fastify: {
    bare() {},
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
