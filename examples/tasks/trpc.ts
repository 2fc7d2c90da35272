import { initTRPC } from '@trpc/server'
import { createExpressMiddleware } from '@trpc/server/adapters/express'

export function trpc(load: (signal: AbortSignal) => Promise<string>) {
  const t = initTRPC.context<{ signal: AbortSignal }>().create()
  const router = t.router({ report: t.procedure.query(({ ctx }) => load(ctx.signal)) })
  return createExpressMiddleware({ router, createContext: ({ req }) => ({ signal: req.deadline.signal }) })
}
