import { type Deadline, TimeoutError } from '@curfew/core'
import { callHook, type Exchange, findExchange, parseOptions, type Settings } from '@curfew/node/adapter'
import type { NextFunction, Request, RequestHandler, Response } from 'express'
import { type Args, middleware } from './adapter.ts'
import { dropInAdapter } from './drop-in.ts'

declare global {
  namespace Express {
    interface Request {
      deadline: Deadline
    }
    interface Response {
      globalTimeout?: boolean
    }
  }
}

export interface HandlerOptions {
  /** In milliseconds. Without it, only routes that use `set` have a limit. */
  timeout?: number
  onTimeout?: (req: Request, res: Response, next: NextFunction) => unknown
  /** Told of a request's first late call to a method in `disable`. */
  onDelayedResponse?: (req: Request, method: string, args: Record<number, unknown>, requestTime: number) => unknown
  /** Late calls to these do nothing. Whatever the list says, no late call reaches the client. */
  disable?: string[]
}

const DISABLED = (
  'addTrailers append attachment download end format json jsonp location redirect render send sendFile sendStatus ' +
  'set setHeaders status type vary write writeContinue writeHead'
).split(' ')

/** express-timeout-handler's `handler`. Its option checks keep their wording. */
export function handler(options?: HandlerOptions): RequestHandler {
  const { timeout: ms, onTimeout, onDelayedResponse, disable } = options ?? {}
  if (ms !== undefined) checkTimeout(ms)
  for (const [name, hook] of Object.entries({ onTimeout, onDelayedResponse })) {
    if (hook && typeof hook !== 'function') throw new Error(`${name} option must be a function`)
  }
  if (disable && !Array.isArray(disable)) throw new Error('disable option must be an array')

  const answer = (req: Request, res: Response): unknown => {
    const [, , next] = (findExchange(req) as Exchange<Args>).args
    return onTimeout ? onTimeout(req, res, next) : res.status(503).send('Service unavailable')
  }
  const first = parseOptions<[Request, Response]>({ timeout: ms ?? false, onTimeout: answer })
  const later = parseOptions<[Request, Response]>({ timeout: ms, onTimeout: answer })
  const choose = (req: Args[0]): Settings => (findExchange(req) ? later : first)
  return middleware(dropInAdapter, choose, (exchange) => {
    exchange.deadline.onAbort((reason) => {
      if (!(reason instanceof TimeoutError)) return
      ;(exchange.args[1] as Response).globalTimeout = true
      disableMethods(exchange, disable || DISABLED, onDelayedResponse)
    })
  })
}

/** express-timeout-handler's `set`: one route's limit, in milliseconds. */
export function set(ms: number): RequestHandler {
  checkTimeout(ms)
  return middleware(dropInAdapter, parseOptions(ms))
}

function checkTimeout(ms: number): void {
  if (!Number.isInteger(ms) || ms <= 0) throw new Error('timeout must be a whole number bigger than zero')
}

function disableMethods(exchange: Exchange<Args>, names: string[], hook: HandlerOptions['onDelayedResponse']): void {
  const [req, res] = exchange.args as unknown as [Request, Record<string, unknown>]
  let told = false
  exchange.guard(res, names)
  for (const name of names) {
    const guarded = res[name]
    if (typeof guarded !== 'function') continue
    res[name] = (...args: unknown[]) => {
      if (hook && exchange.abandoned && !told) {
        told = true
        const elapsed = Math.round(exchange.deadline.elapsed())
        callHook(
          () => hook(req, `res.${name}`, { ...args }, elapsed),
          (error) => exchange.report(error),
        )
      }
      return guarded.apply(res, args)
    }
  }
}

const api: { handler: typeof handler; set: typeof set } = { handler, set }

export { api as default, api as 'module.exports' }
