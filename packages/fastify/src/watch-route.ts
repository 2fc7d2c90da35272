import { type Exchange, findExchange } from '@curfew/node/adapter'
import { isFromLateAwait, keepsAmbient, noticeAwait } from './guard-reply.ts'
import { type Closers, HookRun, promiseHook } from './hook-run.ts'
import {
  type Args,
  HOOKS,
  type Hook,
  type HookName,
  leaveErrorHooks,
  type RouteContext,
  routeContext,
} from './private-members.ts'

type Settle = (value?: unknown) => void

const CLOSERS: unique symbol = Symbol.for('curfew.closers')
type Watched = RouteContext & { [CLOSERS]?: Closers }

const originals = new WeakMap<Hook, Hook>()

const ownHooks = (hooks: Hook[] | null): Hook[] => hooks?.map((hook) => originals.get(hook) ?? hook) ?? []

/** The route's own `onError` and `onSend` hooks. The first call wraps its hooks and its handler. */
export function watchRoute(context: Watched): Closers {
  if (context[CLOSERS]) return context[CLOSERS]
  const closers = { onError: ownHooks(context.onError), onSend: ownHooks(context.onSend) }
  context[CLOSERS] = closers
  // Only a hook can keep an abandoned stream's failure from the error handler.
  context.onError ??= [(_request, _reply, _error, done) => (done as Settle)()]
  for (const name of HOOKS) {
    // In place, since the first request is already running through the list.
    context[name]?.forEach((hook, index, hooks) => {
      // A route shares some of its lists with its 404 handler.
      if (originals.has(hook)) return
      const watched = name === 'onResponse' ? holdHook(hook) : watchHook(hook, name, index, closers)
      originals.set(watched, hook)
      hooks[index] = watched
    })
  }
  context.handler = watchHandler(context.handler, closers)
  return closers
}

export const hasAny = ({ onError, onSend }: Closers): boolean => onError.length + onSend.length > 0

const exchangeOf = (request: Args[0]) => findExchange(request.raw) as Exchange<Args> | undefined

const isThenable = (result: unknown): result is PromiseLike<unknown> =>
  typeof (result as PromiseLike<unknown> | undefined)?.then === 'function'

/** Whether a hook or the handler may start. If `shed` refuses the request here, ends what earlier hooks have begun. */
function enter(exchange: Exchange<Args>, closers: Closers, intoRoute: boolean, step: Hook): boolean {
  const wasCutOff = exchange.cutOff
  if (exchange.enter(intoRoute, step)) return true
  if (!wasCutOff) endRefused(exchange, closers)
  return false
}

/** If `shed` has refused the request, ends what the hooks before that have begun. */
export function endRefused(exchange: Exchange<Args>, closers: Closers): void {
  const reason = hasAny(closers) ? exchange.expiry : undefined
  if (reason?.phase === 'shed') HookRun.of(exchange).unwind(exchange, closers, reason)
}

/** Fastify only calls `then` on a result, so this stands between the two without another promise. */
function follow(
  exchange: Exchange<Args>,
  result: PromiseLike<unknown>,
  wrap: (resolve: Settle, reject: Settle, failed: boolean) => Settle,
): unknown {
  const promise = exchange.follow(result)
  return {
    // biome-ignore lint/suspicious/noThenProperty: it is meant to be a thenable
    then: (resolve: Settle, reject: Settle) => promise.then(wrap(resolve, reject, false), wrap(resolve, reject, true)),
  }
}

/** Takes the outcome of a handler that is cut off. Fastify gets the timeout in its place, for its tracing channel. */
function watchHandler(handler: Hook, closers: Closers): Hook {
  const cleansUp = hasAny(closers)
  return (request, reply) => {
    const exchange = exchangeOf(request)
    if (exchange && !enter(exchange, closers, true, handler)) return undefined
    if (exchange) noticeAwait(reply)
    const result = handler(request, reply)
    if (exchange === undefined || !isThenable(result)) return result
    return follow(exchange, result, (resolve, reject, failed) => (value) => {
      if (!exchange.cutOff) {
        // Here already, since Fastify publishes the error, and Sentry reports one that has no status.
        if (failed) reject(exchange.forHandlers(value))
        else resolve(value)
        // Fastify sends no empty result to a client that has disconnected. Hooks that wait for it get the timeout instead.
        if (!failed && value === undefined && !cleansUp && !keepsAmbient(reply)) exchange.finish()
        return
      }
      if (failed && !isFromLateAwait(exchange, value)) exchange.report(value)
      if (!failed && value !== undefined) exchange.discard(value)
      reject(exchange.expiry)
    })
  }
}

/** An `onResponse` hook may take its call for success, so it waits until the `onError` hooks have had the timeout. */
function holdHook(hook: Hook): Hook {
  return (request, reply, done) => {
    const exchange = exchangeOf(request)
    const unwinding = exchange?.cutOff && HookRun.of(exchange).unwinding
    return unwinding ? unwinding.then(() => promiseHook(hook, [request, reply])) : hook(request, reply, done)
  }
}

/** Notes the hook's start and end. At a timeout the handler's hooks stop, and the timeout response skips those that ran. */
function watchHook(hook: Hook, name: HookName, index: number, closers: Closers): Hook {
  const closes = name === 'onError' || name === 'onSend'
  // By then no scope that has registered the plugin again can change the options, and `shed.key` can read the body.
  const startsRoute = name !== 'onRequest' && name !== 'preParsing'
  const begins = name !== 'preSerialization' && name !== 'onSend'
  return (request, reply, ...rest) => {
    const exchange = exchangeOf(request)
    if (exchange === undefined) return hook(request, reply, ...rest)
    if (begins && !closes && !enter(exchange, closers, startsRoute, hook)) return exchange.discard(rest.at(-2))
    const run = HookRun.of(exchange)
    run.closers ??= closers
    const { cutOff } = exchange
    // This chain ends here. A decorated reply had no such flag to split at the cut-off, and it must not stop the response.
    if (exchange.abandoned && name === 'onError') leaveErrorHooks(reply)
    if (exchange.abandoned) return name === 'onError' ? exchange.report(rest[0]) : exchange.discard(rest.at(-2))
    const done = rest.pop() as (error?: unknown, payload?: unknown) => void
    if (closes && cutOff && (name === 'onError' || run.unwinding || run.entered[name] !== index)) return done()
    if (name === 'onSend') exchange.noteBody(rest[0])
    if (closes) run.entered[name] = index + 1
    if (!cutOff) run.busy = begins ? routeContext(request) : undefined
    // What runs from the reply on is clean-up, the error handler too.
    const noteCleanUp = (): unknown => (closes || !begins) && exchange.beginCleanUp()
    noteCleanUp()

    // `carry` goes on with the chain. For the timeout response, it keeps the right to respond, whoever calls it.
    const end = (carry: (first: unknown, second: unknown) => void, errorAt: number) =>
      exchange.bind((...outcome: unknown[]): void => {
        if (!cutOff) run.idle()
        if (cutOff || !exchange.cutOff) {
          exchange.run(() => {
            noteCleanUp()
            carry(outcome[0], outcome[1])
          })
        } else if (outcome[errorAt]) exchange.report(outcome[errorAt])
        // It is refused, and tells that the next step has been skipped.
        else if (begins && !closes) exchange.enter(false)
        else if (outcome.at(-1) != null && !begins) exchange.discard(outcome.at(-1))
      })
    const result = hook(request, reply, ...rest, end(done, 0))
    if (!isThenable(result)) return result
    return follow(exchange, result, (resolve, reject, failed) => (failed ? end(reject, 0) : end(resolve, -1)))
  }
}
