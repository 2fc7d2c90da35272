import curfew from '@curfew/fastify'
import compress from '@fastify/compress'
import cookie from '@fastify/cookie'
import cors from '@fastify/cors'
import multipart from '@fastify/multipart'
import session from '@fastify/session'
import Fastify from 'fastify'
import { optionsOf } from '../support/target.ts'
import { slowStore } from './connect-neighbours.ts'

export async function fastifyNeighbours(app, spec, seen, position) {
  if (spec.neighbours !== position) return
  app.addHook('onResponse', async (_request, reply) => void seen.statuses.push(reply.statusCode))
  await app.register(cors)
  await app.register(compress, { threshold: 0 })
  await app.register(cookie)
  const store = slowStore(spec.save)
  await app.register(session, { secret: 's'.repeat(32), saveUninitialized: false, cookie: { secure: false }, store })
}

export async function fastifyContext(route, request, reply) {
  if (route.multipart) await request.saveRequestFiles({ tmpdir: route.multipart, limits: { fileSize: 1e9 } })
  const { raw, deadline, body, session } = request
  return {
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
  async build(spec, seen) {
    const stream = { write: (line) => seen.errors.push(JSON.parse(line).err?.message ?? line) }
    const app = Fastify({ http2: isHttp2, bodyLimit: 1e8, logger: { level: 'warn', stream } })
    const send = ({ status, body }, _request, reply) => reply.code(status).send(body)
    await fastifyNeighbours(app, spec, seen, 'before')
    await app.register(curfew, optionsOf(spec, send))
    await fastifyNeighbours(app, spec, seen, 'after')
    await app.register(multipart)
    if (spec.formatter)
      app.setErrorHandler(async (error, request, reply) => send(await spec.formatter(error), request, reply))
    for (const route of spec.routes) {
      const preHandler = route.before.map((step) => async (request) => void (await step(request.deadline)))
      app.all(route.path, { config: { timeout: route.options }, preHandler }, async (request, reply) => {
        const value = await route.handler(await fastifyContext(route, request, reply))
        return route.raw ? reply : value
      })
    }
    await app.ready()
    return { server: app.server, close: () => app.close() }
  },
})
