import { findExchange } from '@curfew/node'
import type { FastifyRequest } from 'fastify'
import { routeContext } from './route-context.ts'

type Hook = (request: FastifyRequest, ...rest: unknown[]) => unknown

const watched = new WeakSet<object>()

/**
 * Fastify drops a hook's error without a word once the reply is sent. This makes the hooks of the request's route
 * report theirs. Where they are not found, only that report is lost.
 */
export function watchHooks(request: FastifyRequest): void {
  const context = routeContext(request)
  if (context === undefined || watched.has(context)) return
  watched.add(context)
  for (const name of ['onRequest', 'preParsing', 'preValidation', 'preHandler']) {
    // In place, since the first request is already running through the list.
    ;(context[name] as Hook[] | null)?.forEach((hook, index, hooks) => {
      if (hook.name !== 'bound curfew') hooks[index] = watchHook(hook)
    })
  }
}

function watchHook(hook: Hook): Hook {
  return (request, ...rest) => {
    const notice = (error: unknown): void => {
      const exchange = findExchange(request.raw)
      if (exchange?.cutOff) exchange.report(error)
    }
    const done = rest.pop() as (error: unknown, payload: unknown) => void
    const result = hook(request, ...rest, (error: unknown, payload: unknown) => {
      if (error) notice(error)
      done(error, payload)
    })
    if (result instanceof Promise) result.catch(notice)
    return result
  }
}
