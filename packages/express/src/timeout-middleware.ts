import { type Deadline, parseDuration, TimeoutError } from '@curfew/core'
import { parseOptions } from '@curfew/node/adapter'
import type { Request, RequestHandler, Response } from 'express'
import { middleware } from './adapter.ts'
import { dropInAdapter } from './drop-in.ts'

declare global {
  namespace Express {
    interface Request {
      deadline: Deadline
    }
    interface Response {
      timedout?: boolean
    }
  }
}

function onTimeout(_req: Request, res: Response): void {
  res.status(503).type('txt').send('Request Timeout')
}

/** timeout-middleware's API. As there, 0 is no limit. */
function timeout(ms: number): RequestHandler {
  const settings = parseOptions<[Request, Response]>({ timeout: parseDuration(ms, 'timeout') || false, onTimeout })
  return middleware(dropInAdapter, settings, ({ deadline, args: [, res] }) => {
    deadline.onAbort((reason) => reason instanceof TimeoutError && Object.assign(res, { timedout: true }))
  })
}

export { timeout as default, timeout as 'module.exports' }
