import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Deadline } from '@curfew/core'
import { type OptionsInput, parseOptions } from '@curfew/node'
import type { Request, Response } from 'express'
import { adapter, type Middleware, middleware } from './adapter.ts'

declare global {
  namespace Express {
    interface Request {
      /** Present once Curfew's `timeout()` has run. */
      deadline: Deadline
    }
  }
}

/** Sets the deadline of an app, a router or a route. The last one to run has its way, option by option. */
export function timeout(
  options?: OptionsInput<[req: Request, res: Response]>,
): (req: IncomingMessage, res: ServerResponse, next: (error?: unknown) => void) => void
export function timeout(options?: OptionsInput<[Request, Response]>, second?: unknown): Middleware {
  return middleware(adapter, parseOptions(options, second))
}
