import curfew from 'curfew/fastify'
import Fastify from 'fastify'
import { ask, budgetHeader, observed, serve } from './service.ts'

const app = Fastify()
await app.register(curfew, { timeout: '1m', ambient: true, budgetHeader })
app.get<{ Params: { ms: string } }>('/:ms', (request) =>
  observed(request.deadline.remaining(), () => ask(request.params.ms)),
)
await app.ready()
await serve(app.server)
