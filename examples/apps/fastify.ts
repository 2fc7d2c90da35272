import type { Server } from 'node:http'
import curfew from 'curfew/fastify'
import Fastify, { type FastifyRequest } from 'fastify'
import { work } from './work.ts'

const taking = (ms: number) => (request: FastifyRequest) => work(ms, request.deadline.signal)

export async function create(): Promise<Server> {
  const app = Fastify()
  await app.register(curfew, { timeout: '300ms' })
  app.get('/fast', taking(20))
  app.get('/slow', taking(600))
  app.get('/report', { config: { timeout: '5s' } }, taking(600))
  app.get('/export', { config: { timeout: { timeout: '5s', heartbeat: { after: 100, every: 100 } } } }, taking(600))
  await app.ready()
  return app.server
}
