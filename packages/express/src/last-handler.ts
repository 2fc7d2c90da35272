import { findExchange } from '@curfew/node/adapter'
import type { Args } from './gate-router.ts'
import { type App, type Handler, type Layer, routerOf } from './private-members.ts'

const added = new WeakSet<Layer>()

/**
 * Express logs every error that no handler takes, whatever its status. This ends `app` with a handler that takes those
 * of work that stopped because its client left. The app's own handlers, even ones added later, still get them first.
 */
export function addLastHandler(app: App): void {
  const stack = routerOf(app)?.stack
  if (stack === undefined || added.has(stack.at(-1) as Layer)) return
  const length = stack.length + 1
  const clientLeft = (error: unknown, req: Args[0] & { baseUrl?: string }, res: Args[1], next: Args[2]): void => {
    if (stack.length !== length || req.baseUrl || !findExchange(req)?.excuse(error)) next(error)
    else if (res.headersSent) res.end()
    else res.writeHead(499).end()
  }
  app.use(clientLeft as Handler)
  added.add(stack.at(-1) as Layer)
}
