import { createServer, type Server } from 'node:http'
import Router from '@koa/router'
import { timeout } from 'curfew/koa'
import Koa, { type Middleware } from 'koa'
import { work } from './work.ts'

const taking =
  (ms: number): Middleware =>
  async (ctx) => {
    ctx.body = await work(ms, ctx.deadline.signal)
  }

export async function create(): Promise<Server> {
  const router = new Router()
  router.get('/fast', taking(20))
  router.get('/slow', taking(600))
  router.get('/report', timeout('5s'), taking(600))
  router.get('/export', timeout({ timeout: '5s', heartbeat: { after: 100, every: 100 } }), taking(600))
  // With no error middleware upstream, there is nothing to forward the error to but Koa's log.
  const app = new Koa().use(timeout({ timeout: '300ms', forward: false })).use(router.routes())
  return createServer(app.callback())
}
