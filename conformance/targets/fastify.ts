import curfew from '@curfew/fastify'
import compress from '@fastify/compress'
import cookie from '@fastify/cookie'
import cors from '@fastify/cors'
import multipart from '@fastify/multipart'
import session from '@fastify/session'
import Fastify from 'fastify'
import { optionsOf, respond } from '../support/target.ts'
import { slowStore } from './connect-neighbours.ts'

export const isFastify4 = Fastify().version.startsWith('4.')

export async function fastifyNeighbours(app, spec, seen, position) {
  if (spec.neighbours !== position) return
  app.addHook('onResponse', async (_request, reply) => void seen.statuses.push(reply.statusCode))
  await app.register(cors)
  await app.register(compress, { threshold: 0 })
  await app.register(cookie)
  const store = slowStore(spec.save)
  await app.register(session, { secret: 's'.repeat(32), saveUninitialized: false, cookie: { secure: false }, store })
}

export function fastifyEarly(app, { early, within }) {
  if (within) app.addHook('onRequest', (_request, _reply, done) => within(done))
  if (early) app.addHook('onRequest', async (request, reply) => void (await early(request.raw, reply.raw)))
}

/** The shape of @fastify/postgres: `onSend` commits unless `onError` has run. */
function fastifyTransaction(app, transaction) {
  app.addHook('preHandler', async (request) => {
    request.tx = await transaction.begin(request.raw)
  })
  app.addHook('onError', async (request, _reply, error) => {
    request.failed = true
    await request.tx?.rollback(error)
  })
  app.addHook('onSend', async (request) => void (request.failed || (await request.tx?.commit())))
}

export async function fastifyContext(route, request, reply) {
  if (route.multipart) await request.saveRequestFiles({ tmpdir: route.multipart, limits: { fileSize: 1e9 } })
  const { raw, deadline, body, session, pg } = request
  return {
    pg,
    req: raw,
    res: reply.raw,
    deadline,
    body,
    session,
    set: reply.header.bind(reply),
    status: (code) => reply.code(code),
  }
}

export const fastifyTarget = (isHttp2) => ({
  name: isHttp2 ? 'Fastify on HTTP/2' : 'Fastify',
  framework: 'fastify',
  http2: isHttp2,
  crashesMidBody: isFastify4,
  skips: isFastify4 ? [[/no client and a callback/, 'Fastify 4 declares its handler done at the disconnect']] : [],
  async build(spec, seen) {
    const stream = { write: (line) => seen.errors.push(JSON.parse(line).err?.message ?? line) }
    const app = Fastify({ http2: isHttp2, bodyLimit: 1e8, logger: { level: 'warn', stream } })
    const send = ({ status, body }, _request, reply) => reply.code(status).send(body)
    await fastifyNeighbours(app, spec, seen, 'before')
    if (!spec.plain) await app.register(curfew, optionsOf(spec, send))
    fastifyEarly(app, spec)
    await spec.plugins?.(app)
    if (spec.transaction) fastifyTransaction(app, spec.transaction)
    await fastifyNeighbours(app, spec, seen, 'after')
    await app.register(multipart)
    if (spec.formatter)
      app.setErrorHandler(async (error, request, reply) => {
        const result = await spec.formatter(error)
        await respond(spec.callBack, () => send(result, request, reply))
        return reply
      })
    for (const route of spec.routes) {
      const preHandler = route.before.map(
        (step) => async (request, reply) => void (await step(request.deadline, request.raw, reply.raw)),
      )
      app.all(
        route.path,
        { config: { timeout: route.options }, preHandler, ...spec.routeOptions },
        async (request, reply) => {
          const value = await route.handler(await fastifyContext(route, request, reply))
          return route.raw ? reply : value
        },
      )
    }
    await app.ready()
    return { server: app.server, close: () => app.close() }
  },
})
