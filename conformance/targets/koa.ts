import http from 'node:http'
import { timeout } from '@curfew/koa'
import { bodyParser } from '@koa/bodyparser'
import cors from '@koa/cors'
import multer from '@koa/multer'
import Router from '@koa/router'
import compress from 'koa-compress'
import morgan from 'koa-morgan'
import { createSession } from 'koa-session'
import { optionsOf, respond } from '../support/target.ts'

function neighbours(app, spec, seen, position) {
  if (spec.neighbours !== position) return
  const store = { get: async () => undefined, set: async () => spec.save?.(), destroy: async () => {} }
  app.use(morgan(':status', { stream: { write: (line) => seen.statuses.push(Number(line)) } }))
  app.use(cors())
  app.use(compress({ threshold: 0 }))
  app.use(createSession({ signed: false, store }, app))
}

const koaTransaction = (transaction) => async (ctx, next) => {
  const tx = await transaction.begin(ctx.req)
  try {
    await next()
  } catch (error) {
    await tx.rollback(error)
    throw error
  }
  await tx.commit()
}

/** The adapter works differently once there is middleware `above` it. */
export const koaTarget = (name, Koa, above = false) => ({
  name,
  framework: 'koa',
  async build(spec, seen) {
    const app = new Koa().on('error', (error) => seen.errors.push(error.message))
    const send = ({ status, body }, ctx) => Object.assign(ctx, { status, body })
    if (above) app.use((_ctx, next) => next())
    neighbours(app, spec, seen, 'before')
    const format = async (error, ctx) => {
      const result = await spec.formatter(error)
      await respond(spec.callBack, () => send(result, ctx))
    }
    if (spec.formatter) app.use((ctx, next) => next().catch((error) => format(error, ctx)))
    const { transaction, early } = spec
    if (transaction?.above) app.use(koaTransaction(transaction))
    if (!spec.plain) app.use(timeout(optionsOf(spec, send)))
    if (spec.within) app.use((_ctx, next) => new Promise((resolve) => spec.within(() => resolve(next()))))
    if (early) app.use((ctx, next) => Promise.resolve(early(ctx.req, ctx.res)).then(next))
    if (transaction && !transaction.above) app.use(koaTransaction(transaction))
    neighbours(app, spec, seen, 'after')
    const router = new Router()
    for (const route of spec.routes) {
      const stack = [
        ...(route.options === undefined || spec.plain ? [] : [timeout(route.options)]),
        ...route.before.map((step) => async (ctx, next) => {
          await step(ctx.deadline, ctx.req, ctx.res)
          await next()
        }),
        route.multipart ? multer({ dest: route.multipart }).any() : bodyParser({ jsonLimit: '100mb' }),
      ]
      router.all(route.path, ...stack, async (ctx) => {
        const { req, res, deadline, session } = ctx
        const status = (code) => (ctx.status = code)
        if (route.raw) Object.assign(ctx, { respond: false, status: 200 })
        const value = await route.handler({
          req,
          res,
          deadline,
          body: ctx.request.body,
          session,
          set: ctx.set.bind(ctx),
          status,
        })
        if (route.raw) return
        ctx.body = value
      })
    }
    return { server: http.createServer(app.use(router.routes()).callback()) }
  },
})
