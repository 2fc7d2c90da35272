import { type Deadline, parseDuration, TimeoutError } from '@curfew/core'
import { callHook, type Exchange, findExchange, parseOptions, shortLived } from '@curfew/node/adapter'
import type { Request, RequestHandler } from 'express'
import { type Args, middleware } from './adapter.ts'
import { dropInAdapter } from './drop-in.ts'

declare global {
  namespace Express {
    interface Request {
      deadline: Deadline
      timedout: boolean
      clearTimeout(): void
    }
  }
}

export interface TimeoutOptions {
  respond?: boolean | undefined
}

/** connect-timeout's API. With `respond: false` the app is only told, and keeps the response. */
function timeout(time?: string | number, options?: TimeoutOptions): RequestHandler {
  const delay = parseDuration(time || 5000, 'time')
  // As with `setTimeout`, zero is the next turn of the event loop.
  const limit = delay === 0 ? 1 : delay
  const respond = options?.respond === undefined || options.respond === true
  const settings = parseOptions<[Request]>(respond ? { timeout: limit, onTimeout: passOn } : false)

  function passOn(req: Request): void {
    const error = new TimeoutError(delay, { message: 'Response timeout' })
    const [, , next] = (findExchange(req) as Exchange<Args>).args
    next(Object.assign(error, { name: 'ServiceUnavailableError', status: 503, statusCode: 503, expose: false }))
    req.emit('timeout', delay)
  }

  return middleware(dropInAdapter, settings, ({ deadline, args }) => {
    const [req, res, next] = args as [Request, Args[1], Args[2]]
    const clock = respond ? deadline : deadline.child(limit)
    req.timedout = false
    req.clearTimeout = shortLived(() => clock.reset(Infinity))
    clock.onAbort((reason) => {
      if (!(reason instanceof TimeoutError) || (!respond && res.headersSent)) return
      req.timedout = true
      if (respond) return
      callHook(() => req.emit('timeout', delay), next)
      deadline.cancel(reason)
    })
    if (!respond) res.once('close', () => clock.release())
  })
}

export { timeout as default, timeout as 'module.exports' }
