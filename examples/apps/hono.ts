import type { Server } from 'node:http'
import { createAdaptorServer } from '@hono/node-server'
import { timeout } from 'curfew/hono'
import { type Handler, Hono } from 'hono'
import { work } from './work.ts'

const taking =
  (ms: number): Handler =>
  async (c) =>
    c.json(await work(ms, c.var.deadline.signal))

export async function create(): Promise<Server> {
  const app = new Hono().use(timeout('300ms'))
  app.get('/fast', taking(20))
  app.get('/slow', taking(600))
  app.get('/report', timeout('5s'), taking(600))
  app.get('/export', timeout({ timeout: '5s', heartbeat: { after: 100, every: 100 } }), taking(600))
  return createAdaptorServer({ fetch: app.fetch }) as Server
}
