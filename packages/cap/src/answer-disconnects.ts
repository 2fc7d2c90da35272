import type { ServerResponse } from 'node:http'
import type { Next } from '@curfew/express/adapter'
import cds from '@sap/cds'
import { exchangeOf } from './deadlines-of.ts'

/**
 * CAP's last error handler logs every error with its stack. This one goes in front of it, behind the app's own, and
 * takes the errors of work that stopped because its client disconnected.
 */
export function answerDisconnects(): void {
  cds.middlewares.after.splice(-1, 0, (error: unknown, _req: unknown, res: ServerResponse, next: Next) => {
    // By the context, since a part of a batch has a request of its own.
    if (!cds.context || !exchangeOf(cds.context)?.excuse(error)) return next(error)
    if (!res.headersSent) res.statusCode = 499
    res.end()
  })
}
