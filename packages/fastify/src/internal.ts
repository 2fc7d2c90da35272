// The adapter itself, shared with the packages that build on Fastify. It may change in any release.
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http'
import type { Deadline } from '@curfew/core'
import { type Adapter, type Exchange, type Settings, watchRequest } from '@curfew/node'
import { guardReply } from './guard-reply.ts'

export { routeConfig } from './route-context.ts'

// Structural, so that the Nest package needs none of Fastify's types.
type Log = Record<'warn' | 'error', (details: { err?: unknown }, message: string) => void>
type Request = { raw: IncomingMessage; log: Log; routeOptions: { url?: string; config: object }; deadline?: Deadline }
interface Reply {
  raw: ServerResponse
  log: Log
  statusCode: number
  send(payload?: unknown): unknown
  getHeaders(): OutgoingHttpHeaders | Record<string, unknown>
  removeHeader(name: string): unknown
}
export type Args = [request: Request, reply: Reply]

export const adapter: Adapter<Args> = {
  forwardsByDefault: true,
  forward: (error, { args: [, reply] }) => void reply.send(error),
  async callOnTimeout(hook, error, { args: [request, reply] }) {
    // As from a route handler, a returned value is the payload.
    const payload = await hook(request, reply, error)
    if (payload !== undefined && payload !== reply) reply.send(payload)
  },
  releaseHeaders({ args: [, reply] }) {
    for (const [name, value] of Object.entries(reply.getHeaders())) {
      reply.removeHeader(name)
      reply.raw.setHeader(name, value as string)
    }
  },
  guard: guardReply,
  log: (err, { args: [request] }) => request.log.error({ err }, 'Error after the request was cut off'),
  route: ({ args: [request] }) => request.routeOptions.url,
}

export function watch(quirks: Adapter<Args>, settings: Settings, request: Request, reply: Reply): Exchange<Args> {
  const exchange = watchRequest(quirks, settings, request.raw, reply.raw, [request, reply] as Args)
  request.deadline = exchange.deadline
  return exchange
}
