import { mainGlobal, runWithDeadline } from '@curfew/context'
import { type CallLimit, limitFor } from './call-limit.ts'

interface DispatchOptions {
  origin?: string | URL
  path?: string
  method?: string
  headers?: unknown
}

/** What hears of a call's progress. undici 8 takes the methods that are named first below, 6 the others, and 7 both. */
interface Handler {
  onResponseError?(controller: Controller | undefined, error: Error): void
  onError?(error: Error): void
}

const STARTS = new Set<unknown>(['onRequestStart', 'onConnect'])
const ENDS = new Set<unknown>([
  ...['onResponseEnd', 'onRequestUpgrade', 'onResponseError'],
  ...['onComplete', 'onUpgrade', 'onError'],
])

interface Controller {
  abort(error: Error): void
}

export interface Dispatcher {
  dispatch(options: DispatchOptions, handler: Handler): boolean
}

/** Has `dispatcher` make a call, which ends with the ambient deadline if a rule covers it. */
export function limitDispatch(dispatcher: Dispatcher, options: DispatchOptions, handler: Handler): boolean {
  const limit = limitFor(options?.method, hrefOf(options))
  if (!limit) return send(dispatcher, options, handler)

  /** undici gives a way to abort only once the call has a connection. */
  let controller: Controller | undefined
  let failure: Error | undefined
  let isSent = false
  let isOver = false

  const fail = (error: Error): void => {
    if (isOver) return
    isOver = true
    if ('onRequestStart' in handler) handler.onResponseError?.(controller, error)
    else handler.onError?.(error)
  }

  const hear = (name: unknown, method: unknown, args: unknown[]): unknown => {
    if (STARTS.has(name)) {
      controller = name === 'onConnect' ? { abort: args[0] as Controller['abort'] } : (args[0] as Controller)
      if (failure) return controller.abort(failure)
      limit.noteSent()
    }
    if (failure && isOver) return undefined
    if (ENDS.has(name)) {
      isOver = true
      limit.release()
    }
    // A retry or a redirect starts from here, and must have this call's deadline.
    return limit.inCaller(() => Reflect.apply(method as () => unknown, handler, args))
  }

  limit.watch((reason) => {
    const error = forUndici(reason)
    failure = error
    // Not in this turn, or a retry loop would freeze the process.
    if (!isSent) return void setImmediate(fail, error)
    // undici would say nothing yet to a call that waits for a connection, or for its next attempt. The handler is told
    // first, since the fetch of undici 8 takes an aborted controller for its own doing, and then fails an assertion.
    try {
      fail(error)
    } finally {
      controller?.abort(error)
    }
  })
  if (failure) return true

  // A proxy has the handler's own methods and no others, by which a dispatcher tells its dialect.
  const listening = new Proxy(handler, {
    get(target, name) {
      const value = Reflect.get(target, name)
      const isEvent = typeof value === 'function' && typeof name === 'string' && name.startsWith('on')
      return isEvent ? (...args: unknown[]) => hear(name, value, args) : value
    },
  })
  try {
    const stamped = withBudgets(options, limit)
    // Asking for the time left may have brought the expiry about.
    if (failure) return true
    isSent = true
    return send(dispatcher, stamped, listening)
  } catch (error) {
    limit.release()
    throw error
  }
}

/** Under Jest, Node's fetch does not take an error of the test file's for one, and would keep only its text. */
function forUndici(error: Error): Error {
  const main = mainGlobal()
  if (main === globalThis) return error
  return Object.assign(new main.Error(error.message, { cause: error }), { code: Reflect.get(error, 'code') })
}

/** A connection keeps the async context of the call that opens it, and undici runs every later call's handler there. */
function send(dispatcher: Dispatcher, options: DispatchOptions, handler: Handler): boolean {
  return runWithDeadline(undefined, () => dispatcher.dispatch(options, handler))
}

function hrefOf(options: DispatchOptions | undefined): string {
  const { origin = '', path } = options ?? {}
  return String(origin).replace(/\/$/, '') + (typeof path === 'string' && path.startsWith('/') ? path : '/')
}

type Pair = [name: string, value: unknown]

/** The options of an undici call, with the budget headers of `limit`. The caller's own objects are not changed. */
function withBudgets<Options extends { headers?: unknown }>(options: Options, limit: CallLimit): Options {
  if (limit.budgets(() => undefined).length === 0) return options
  const headers = Object(options.headers ?? {})
  const isList = Symbol.iterator in headers
  const given = isList ? pairsOf([...headers]) : Object.entries(headers)
  const isNamed = ([name]: Pair, wanted: string): boolean => String(name).toLowerCase() === wanted
  const budgets = limit.budgets((name) => given.find((pair) => isNamed(pair, name))?.[1])
  const pairs = [...given.filter((pair) => !budgets.some(([name]) => isNamed(pair, name))), ...budgets]
  return { ...options, headers: isList ? pairs.flat() : Object.fromEntries(pairs) }
}

/** undici takes an iterable of pairs, or one flat list of names and values. */
function pairsOf(list: unknown[]): Pair[] {
  if (Array.isArray(list[0])) return list as Pair[]
  return list.flatMap((name, index): Pair[] => (index % 2 === 0 ? [[name as string, list[index + 1]]] : []))
}
