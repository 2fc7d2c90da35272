import type { Settings } from '@curfew/exchange'
import {
  type Expiry,
  handlerFailed,
  hasNativeBody,
  linkCopy,
  reportSkippedStep,
  type WebAdapter,
  WebTransport,
} from '@curfew/web/internal'
import type { Context, Handler, Next } from 'hono'
import { disconnectException, TimeoutException } from './exceptions.ts'
import { type Entry, isHandler, matchedEntries } from './private-members.ts'
import { routeAt } from './route.ts'
import { type Caller, SharedContext } from './shared-context.ts'

/** How long the middleware below `timeout()` may hold up an answer that is ready, as to roll back. */
const GRACE = 250

/** One middleware or handler while it runs, and what Hono is waiting for from it. */
interface Part extends Caller {
  resolve(result: unknown): void
  reject(error: unknown): void
}

const VISIT: unique symbol = Symbol.for('curfew.visit')
type Visited = Context & { [VISIT]?: Visit }

/**
 * One request on its way through all that stands below the first `timeout()`. At the limit, the innermost part that is
 * running is made to throw the timeout, which then takes Hono's usual way: to `onError`, and out through the middleware.
 */
export class Visit implements WebAdapter {
  readonly subject: Context
  readonly env: unknown
  readonly #shared: SharedContext
  readonly transport: WebTransport
  readonly #running: Part[] = []
  /** Until Hono has come back out to `timeout()`. */
  #chain: Promise<unknown> | undefined
  /** The response that Hono has come back out with in time. */
  #given: Response | undefined
  #exception: TimeoutException | undefined
  /** Whether the timeout has been sent in. */
  #told = false
  /** The index of the last matched entry that has been started. */
  #reached: number
  /** The request as the last part was given it. Middleware such as `bodyLimit` puts a copy in its place. */
  #request: Request

  /** Runs `next` under a new deadline. Resolves once the context has the response for the server. */
  static serve(c: Visited, settings: Settings, next: Next): Promise<void> {
    return new Promise((resolve, reject) => {
      for (const [entry] of matchedEntries(c)) gate(entry)
      const visit = new Visit(c, settings, resolve, reject)
      visit.transport.tryTo(() => (c[VISIT] = visit))
      visit.#start(next, reject)
    })
  }

  static transportOf(c: Visited): WebTransport | undefined {
    return c[VISIT]?.transport
  }

  private constructor(c: Context, settings: Settings, done: () => void, fail: (error: unknown) => void) {
    this.subject = c
    this.env = c.env
    this.#shared = new SharedContext(c)
    this.#reached = c.req.routeIndex
    this.#request = c.req.raw
    this.transport = new WebTransport(this.#request, this, settings, (response: Response | undefined) => {
      try {
        if (response !== undefined && response !== this.#given) this.#shared.handUp(response, this.#chain !== undefined)
        done()
      } catch (error) {
        // Hono's `onError` can still make the response.
        if (this.#exception) this.transport.report(error)
        fail(this.#exception ?? error)
      }
    })
    this.transport.applyRoutes()
    this.transport.tryTo(() => c.set('deadline', this.transport.machine.deadline))
  }

  /** Calls a middleware or handler for Hono, unless the request has been cut. */
  runPart(handler: Handler, next: Next, isRoute: boolean): Promise<unknown> {
    const transport = this.transport
    return new Promise((resolve, reject) => {
      // Middleware has called `next` late. It finds the timeout in `c.error`.
      if (transport.cut) reportSkippedStep(transport)
      if (this.#told) return resolve(new Response(null, { status: this.#exception?.status }))
      const part = { shared: this.#shared, late: false, resolve, reject }
      this.#running.push(part)
      transport.tryTo(() => this.#catchUp())
      if (!transport.enter(isRoute, handler)) return
      const call = (): Promise<unknown> => promiseOf(handler, this.subject, next)
      transport.work = this.#shared
        .run(() => transport.run(call), part)
        .then(
          (result) => {
            if (!this.#leave(part)) return transport.cut?.discard(result)
            // For `stream`, before Hono rebuilds the response to add middleware's headers.
            if (result && transport.watchBody)
              transport.tryTo(() => hasNativeBody(result as Response, transport.request))
            resolve(result)
          },
          (error) => {
            if (!this.#leave(part)) transport.report(error)
            else reject(transport.excuse(error) ? disconnectException(error) : error)
          },
        )
    })
  }

  answer(error: Expiry): Promise<unknown> {
    return this.#shared.run(async () => {
      const c = this.subject
      const { onTimeout, forward = true } =
        error.phase === 'shed' ? { forward: false } : this.transport.machine.settings
      const late = this.#running.find((part) => part.late)
      this.#told = true
      this.#shared.reclaim(error.status, error, this.transport.responseHeaders())
      if (late && forward && !onTimeout) late.reject(this.#exception)
      else {
        c.error = this.#exception
        const answer = (onTimeout && (await this.#callHook(onTimeout, error))) || this.#exception?.getResponse()
        if (late === undefined) return answer
        late.resolve(answer)
      }
      await this.#unwound()
      return c.finalized ? c.res : undefined
    })
  }

  headers(): Headers {
    return this.#shared.run(() => this.subject.res.headers)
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
    const transport = this.transport
    const cameBack = (): void => {
      this.#chain = undefined
      if (transport.cut) return
      // A context that nobody has given a response shows an empty one, with status 200.
      this.#given = transport.tryTo(() => (this.subject.finalized ? this.subject.res : undefined))
      transport.respond(this.#given as Response)
    }
    // `onError` itself has thrown.
    const failed = (error: unknown): void => {
      this.#chain = undefined
      handlerFailed(transport, error, reject)
    }
    this.#chain = this.#shared.run(() => transport.run(next).then(cameBack, failed))
    // The request may have had no time from the start, or have been cut in what has just run.
    if (transport.cut) this.#guard(transport.cut.reason)
    else transport.onCutOff((error) => this.#guard(error))
  }

  /** Follows what the last part has done: passed the request on to another route, or replaced it with a copy. */
  #catchUp(): void {
    const { transport } = this
    const { routeIndex, raw } = this.subject.req
    const { routes } = transport.machine.settings
    const before = routes && transport.routePattern()
    this.#reached = routeIndex
    if (routes && transport.routePattern() !== before) transport.applyRoutes()
    if (raw !== this.#request) this.#request = linkCopy(raw, transport.request)
  }

  #guard(error: Expiry): void {
    const { cut } = this.transport
    const innermost = this.#running.at(-1)
    if (innermost) innermost.late = true
    this.#exception = new TimeoutException(error, () => cut?.directAnswer() as Response)
    const exception = this.#exception
    this.transport.tryTo(() => this.#shared.guard(exception, (member) => cut?.noteLateWrite(member)))
  }

  /** Notes that `part` has ended. Returns false if it is late, so that Hono is no longer waiting for it. */
  #leave(part: Part): boolean {
    if (part.late) return false
    if (this.#running.at(-1) === part) this.#running.pop()
    else this.#running.splice(this.#running.indexOf(part), 1)
    return true
  }

  async #callHook(onTimeout: (...args: unknown[]) => unknown, error: Expiry): Promise<unknown> {
    try {
      return await onTimeout(this.subject, error)
    } catch (failure) {
      return this.transport.report(failure)
    }
  }

  /** Resolves when Hono has come back out, or sooner if middleware holds up an answer that is ready. */
  #unwound(): Promise<unknown> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => this.transport.tryTo(() => this.subject.finalized) && resolve(undefined), GRACE)
      Promise.resolve(this.#chain).then(() => resolve(clearTimeout(timer)))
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

/** Has Hono call `entry` through the visit of whichever request reaches it. A second call does nothing. */
function gate(entry: Entry & { [VISIT]?: true }): void {
  if (entry[VISIT]) return
  const [handler] = entry
  const isRoute = isHandler(handler)
  entry[VISIT] = true
  entry[0] = (c: Visited, next) => (c[VISIT] ? c[VISIT].runPart(handler, next, isRoute) : handler(c, next))
}
