import {
  type Settings,
  type StatusError,
  type WebAdapter,
  type WebExchange,
  type WebStep,
  watchRequest,
} from '@curfew/web/adapter'
import type { Context, Handler, Next } from 'hono'
import { disconnectException, TimeoutException } from './exceptions.ts'
import { type Entry, isHandler, matchedEntries } from './private-members.ts'
import { routeAt } from './route.ts'
import { SharedContext } from './shared-context.ts'

/** How long the middleware below `timeout()` may hold up a timeout response that is ready, for example to roll back. */
const GRACE = 250

const CHAIN: unique symbol = Symbol.for('curfew.chain')
type Chained = Context & { [CHAIN]?: Chain }

/**
 * One request on its way through all that stands below the first `timeout()`. At the limit, the innermost step that is
 * running is made to throw the timeout, which then takes Hono's usual way: to `onError`, and out through the middleware.
 */
export class Chain implements WebAdapter {
  readonly subject: Context
  readonly env: unknown
  readonly exchange: WebExchange
  /** The step in which Hono itself runs the middleware. */
  readonly #outermost: WebStep
  readonly #shared: SharedContext
  /** Until Hono has come back out to `timeout()`. */
  #pending: Promise<unknown> | undefined
  /** The response that Hono has come back out with in time. */
  #given: Response | undefined
  #exception: TimeoutException | undefined
  /** Whether Hono has been told of the timeout. */
  #told = false
  /** The timeout response, if it does not come from `onError`. */
  #ownResponse: unknown
  /** The index of the last matched entry that has been started. */
  #reached: number
  /** The request as the last step was given it. Middleware such as `bodyLimit` puts a copy in its place. */
  #request: Request

  /** Runs `next` under a new deadline. Resolves once the context has the response for the server. */
  static serve(c: Chained, settings: Settings, next: Next): Promise<void> {
    return new Promise((resolve, reject) => {
      for (const [entry] of matchedEntries(c)) gate(entry)
      const chain = new Chain(c, settings, resolve, reject)
      chain.exchange.tryTo(() => (c[CHAIN] = chain))
      chain.#start(next, reject)
    })
  }

  static exchangeOf(c: Chained): WebExchange | undefined {
    return c[CHAIN]?.exchange
  }

  private constructor(c: Context, settings: Settings, done: () => void, fail: (error: unknown) => void) {
    this.subject = c
    this.env = c.env
    this.#reached = c.req.routeIndex
    this.#request = c.req.raw
    const exchange = watchRequest(this, settings, this.#request, (response: Response | undefined) => {
      try {
        if (response !== undefined && response !== this.#given)
          this.#shared.handUp(response, this.#pending !== undefined)
        done()
      } catch (error) {
        // Hono's `onError` can still make the response.
        if (this.#exception) exchange.report(error)
        fail(this.#exception ?? error)
      }
    })
    this.exchange = exchange
    this.#outermost = exchange.begin()
    this.#shared = new SharedContext(c, exchange, this.#outermost)
    exchange.reachRoute()
    exchange.tryTo(() => c.set('deadline', exchange.deadline))
  }

  /** Calls a middleware or handler for Hono, unless the request has been cut off. */
  runStep(handler: Handler, next: Next, isRoute: boolean): Promise<unknown> {
    const exchange = this.exchange
    return new Promise((resolve, reject) => {
      // Middleware has called `next` late. It finds the timeout in `c.error`.
      if (this.#told && !exchange.enter(false)) return resolve(new Response(null, { status: this.#exception?.status }))
      const step = exchange.begin(() => (this.#ownResponse ? resolve(this.#ownResponse) : reject(this.#exception)))
      exchange.tryTo(() => this.#catchUp())
      if (!exchange.enter(isRoute, handler)) return
      const isInTime = (): boolean => step.end() && step !== this.#shared.late
      step
        .run(() => promiseOf(handler, this.subject, next))
        .then(
          (result) => {
            if (!isInTime()) return exchange.discard(result)
            exchange.noteResponse(result)
            resolve(result)
          },
          (error) => {
            if (!isInTime()) exchange.report(error)
            else reject(exchange.excuse(error) ? disconnectException(error) : error)
          },
        )
    })
  }

  answer(error: StatusError): Promise<unknown> {
    return this.#outermost.within(async () => {
      const c = this.subject
      const { onTimeout, forward = true } = error.phase === 'shed' ? { forward: false } : this.exchange.settings
      const { late } = this.#shared
      this.#told = true
      this.#shared.reclaim(error.status, error)
      if (!late || !forward || onTimeout) {
        c.error = this.#exception
        this.#ownResponse = (onTimeout && (await this.#callHook(onTimeout, error))) || this.#exception?.getResponse()
      }
      if (late === undefined) return this.#ownResponse
      late.onCut?.(error)
      await this.#unwound()
      return c.finalized ? c.res : undefined
    })
  }

  headers(): Headers {
    // `shed` asks while the exchange is still being made.
    return this.#outermost?.within(() => this.subject.res.headers) ?? this.subject.res.headers
  }

  routePattern(isListed: (pattern: string) => boolean): string | undefined {
    return routeAt(this.subject, this.#reached, isListed)
  }

  executionContext(): unknown {
    try {
      return this.subject.executionCtx
    } catch {
      // Hono throws if it was given none.
      return undefined
    }
  }

  #start(next: Next, reject: (error: unknown) => void): void {
    const exchange = this.exchange
    const cameBack = (): void => {
      this.#pending = undefined
      if (exchange.cutOff) return
      // A context that nobody has given a response shows an empty one, with status 200.
      this.#given = exchange.tryTo(() => (this.subject.finalized ? this.subject.res : undefined))
      exchange.respond(this.#given as Response)
    }
    // `onError` itself has thrown.
    const failed = (error: unknown): void => {
      this.#pending = undefined
      exchange.fail(error, reject)
    }
    // Within the step, so that these two see the real response.
    this.#pending = this.#outermost.run(() => next().then(cameBack, failed))
    // The request may have had no time from the start, or have been cut off in what has just run.
    if (exchange.expiry) this.#guard(exchange.expiry)
    else exchange.onCutOff((error) => this.#guard(error))
  }

  /** Follows what the last step has done: passed the request on to another route, or replaced it with a copy. */
  #catchUp(): void {
    const { routeIndex, raw } = this.subject.req
    this.#reached = routeIndex
    this.exchange.reachRoute()
    if (raw !== this.#request) this.exchange.noteCopy(raw)
    this.#request = raw
  }

  #guard(error: StatusError): void {
    const exception = new TimeoutException(error, () => this.exchange.defaultResponse())
    this.#exception = exception
    this.exchange.tryTo(() => this.#shared.guard(exception))
  }

  async #callHook(onTimeout: (...args: unknown[]) => unknown, error: StatusError): Promise<unknown> {
    try {
      return await onTimeout(this.subject, error)
    } catch (failure) {
      return this.exchange.report(failure)
    }
  }

  /** Resolves when Hono has come back out, or sooner if middleware holds up a timeout response that is ready. */
  #unwound(): Promise<unknown> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => this.exchange.tryTo(() => this.subject.finalized) && resolve(undefined), GRACE)
      Promise.resolve(this.#pending).then(() => resolve(clearTimeout(timer)))
    })
  }
}

/** As an async function would, without the two more turns that one takes to pass a promise on. */
function promiseOf(handler: Handler, c: Context, next: Next): Promise<unknown> {
  try {
    return Promise.resolve(handler(c, next))
  } catch (error) {
    return Promise.reject(error)
  }
}

/** Has Hono call `entry` through the chain of whichever request reaches it. A second call does nothing. */
function gate(entry: Entry & { [CHAIN]?: true }): void {
  if (entry[CHAIN]) return
  const [handler] = entry
  const isRoute = isHandler(handler)
  entry[CHAIN] = true
  entry[0] = (c: Chained, next) => (c[CHAIN] ? c[CHAIN].runStep(handler, next, isRoute) : handler(c, next))
}
