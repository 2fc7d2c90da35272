import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { timeout } from 'curfew/koa'
import Koa from 'koa'
import { budgetHeader, observed, serve } from './service.ts'

const app = new Koa()
app.use(timeout({ timeout: '1m', budgetHeader, forward: false }))
app.use(async (ctx) => {
  const { signal } = ctx.deadline
  ctx.body = await observed(ctx.deadline.remaining(), () => sleep(Number(ctx.path.slice(1)), { stock: 3 }, { signal }))
})
await serve(createServer(app.callback()))
