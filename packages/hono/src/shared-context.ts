import { closeSource, describe, type WebExchange, type WebStep } from '@curfew/web/adapter'
import type { Context } from 'hono'
import { blankContext } from './private-members.ts'

/** The members of a context that hold its response, and those that write it. */
const STATE = ['res', 'error', 'finalized']
const WRITERS = ['header', 'status', 'newResponse', 'body', 'text', 'json', 'html', 'redirect']

/**
 * All of a request's middleware holds one context, and only async context tells who is using it. Once they no longer
 * work on the same response, each side is shown its own:
 *
 * - a late handler gets a scratch one, which nobody reads;
 * - the code above `timeout()` gets the one that it has gone on with, such as a heartbeat's;
 * - middleware that held the timeout response up for too long gets one with that response's status, for its log;
 * - all the rest keep the real one.
 */
export class SharedContext {
  readonly #c: Context
  readonly #exchange: WebExchange
  /** The step of Hono's own code below `timeout()`, which always has the real response. */
  readonly #outermost: WebStep
  /** The step that was running at the limit, and has lost the response. */
  late: WebStep | undefined
  #scratch: Context | undefined
  #above: Context | undefined
  /** Set if the real response has gone up as the timeout response while middleware was still holding it. */
  #bypassed: Context | undefined
  /** How many of the context's members show each side its own. If splitting one throws, the next try goes on from there. */
  #splitCount = 0

  constructor(c: Context, exchange: WebExchange, outermost: WebStep) {
    this.#c = c
    this.#exchange = exchange
    this.#outermost = outermost
  }

  /** A limit has passed. The innermost step is late from now on: it finds `error` in its context, and its writes are lost. */
  guard(error: Error): void {
    this.late = this.#exchange.running.findLast((step) => step !== this.#outermost)
    this.#scratch = Object.assign(blankContext(this.#c), { error })
    this.#split()
  }

  /** Takes the real response back to one with `status` and no body. Call it within the outermost step. */
  reclaim(status: number, reason: Error): void {
    const c = this.#c
    const headers = this.#exchange.keptHeaders()
    if (c.finalized) closeSource(c.res, reason)
    this.#replace(new Response(null, { status, headers }))
    c.finalized = false
    c.status(status as never)
  }

  /** Gives the code above `timeout()` its `response`. `isBusy` says that code below is still running. */
  handUp(response: Response, isBusy: boolean): void {
    if (isBusy) {
      this.#split()
      if (this.#scratch) this.#bypassed = this.#contextWith(new Response(null, { status: response.status }))
      this.#above = this.#contextWith(response)
    } else this.#outermost.within(() => this.#replace(response))
  }

  #contextWith(res: Response): Context {
    return Object.assign(blankContext(this.#c), { res, error: this.#scratch?.error })
  }

  #replace(response: Response): void {
    // Otherwise Hono would lay the old response's headers over the new one's.
    this.#c.res = undefined
    this.#c.res = response
  }

  /** The context that the running code is shown, or undefined for the real one. */
  #view(writer?: string): Context | undefined {
    const step = this.#exchange.currentStep
    if (step === undefined) return this.#above
    if (step !== this.late) return step === this.#outermost ? undefined : this.#bypassed
    if (writer) this.#exchange.reportLateWrite(writer)
    return this.#scratch
  }

  #split(): void {
    const c = this.#c
    const viewFor = this.#view.bind(this)
    const isLate = (): boolean => this.late !== undefined && this.#exchange.currentStep === this.late
    for (const name of [...STATE, ...WRITERS].slice(this.#splitCount)) {
      const own = describe(c, name)
      const writer = WRITERS.includes(name) ? name : undefined
      // Hono's accessors get `this` and not `c`, which may be a Proxy that has none of the context's private fields.
      function get(this: Context): unknown {
        const view = viewFor(writer)
        if (view === undefined) return own.get ? own.get.call(this) : own.value
        return writer ? Reflect.get(view, name).bind(view) : Reflect.get(view, name)
      }
      function set(this: Context, value: unknown): void {
        const view = viewFor()
        // Hono is about to give a late error to the `onError` of a mounted app, for which it has no hook.
        if (view && name === 'error' && value && isLate()) throw value
        if (view) Reflect.set(view, name, value)
        else if (own.set) own.set.call(this, value)
        else own.value = value
      }
      Object.defineProperty(c, name, { configurable: true, get, set })
      this.#splitCount++
    }
  }
}
