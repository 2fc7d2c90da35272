import { initTRPC, TRPCError } from '@trpc/server'
import { createExpressMiddleware } from '@trpc/server/adapters/express'
import { type Deadline, isTimeout } from 'curfew'
import { runWithTimeout, shield } from 'curfew/node'

const t = initTRPC.context<{ deadline: Deadline }>().create()

const procedure = t.procedure.use(async ({ ctx: { deadline }, path, type, getRawInput, next }) => {
  await getRawInput() // with `upload`, the request's limit starts only when the body has been read
  const limit = { timeout: Math.min(4000, deadline.remaining() - 200), signal: deadline.signal, name: path }
  return runWithTimeout(limit, async ({ signal }) => {
    const run = () => next({ ctx: { signal } })
    const result = await (type === 'mutation' ? shield(run) : run())
    if (!result.ok) throw result.error // Curfew logs a failure after the timeout only if it is thrown
    return result
  }).catch((cause) => {
    throw isTimeout(cause) ? new TRPCError({ code: 'GATEWAY_TIMEOUT', cause }) : cause
  })
})

export function trpc(load: (signal: AbortSignal) => Promise<string>, save: () => Promise<void>) {
  const router = t.router({
    report: procedure.query(({ ctx }) => load(ctx.signal)),
    order: procedure.mutation(save),
  })
  return createExpressMiddleware({ router, createContext: ({ req }) => ({ deadline: req.deadline }) })
}
