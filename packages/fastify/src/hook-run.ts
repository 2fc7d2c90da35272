import type { Exchange } from '@curfew/node/adapter'
import { type Args, type Hook, onMiddieStep, type RouteContext, routeContext } from './private-members.ts'

const RUN: unique symbol = Symbol.for('curfew.hooks')

/** The hooks with which plugins end what they have begun, as the route declared them. */
export type Closers = Record<'onError' | 'onSend', Hook[]>

/**
 * How far one request has come through its route's hooks. Plugins roll back in `onError`, and commit or release in
 * `onSend`. So after a cut-off each of those runs once, in that order, and not before the hook that is running has ended.
 */
export class HookRun {
  /** How many hooks of each list have been entered. */
  readonly entered: Record<keyof Closers, number> = { onError: 0, onSend: 0 }
  /** Those of the route whose hooks the request has entered. `callNotFound` may have moved it to another since. */
  closers: Closers | undefined
  /** While a hook that may still begin something is running, the route that it runs for. */
  busy: RouteContext | undefined
  /** From the cut-off until the `onError` hooks have ended. The response goes ahead without `onSend` hooks meanwhile. */
  unwinding: Promise<void> | undefined
  #onIdle: (() => void) | undefined

  static of(exchange: Exchange<Args> & { [RUN]?: HookRun }): HookRun {
    exchange[RUN] ??= new HookRun()
    return exchange[RUN]
  }

  idle(): void {
    this.busy = undefined
    this.#onIdle?.()
  }

  /** Gives `error` to the `onError` hooks, and sees to it that the `onSend` hooks follow. Returns what to wait for. */
  unwind(exchange: Exchange<Args>, closers: Closers, error: Error): Promise<void> | undefined {
    // Once every `onSend` hook has had the handler's result, what was begun has been committed and released.
    if (this.entered.onSend > 0 && this.entered.onSend === closers.onSend.length) return undefined
    const { busy } = this
    const unwinding = (async () => {
      if (busy) await new Promise<void>((resolve) => (this.#onIdle = resolve))
      // Fastify, too, ignores what an `onError` hook fails with.
      await this.#runRest(exchange, closers, 'onError', error, () => {})
      this.unwinding = undefined
    })()
    this.unwinding = unwinding
    // The timeout response has not passed through these if Curfew wrote it, or did not wait for them.
    const payload = JSON.stringify({ statusCode: exchange.args[1].statusCode, code: 'ETIMEDOUT' })
    const sendRest = (): unknown => this.#runRest(exchange, closers, 'onSend', payload, (late) => exchange.report(late))
    unwinding.then(() => exchange.afterAnswer(exchange.bind(sendRest)))
    return busy ? undefined : unwinding
  }

  async #runRest(
    { args }: Exchange<Args>,
    closers: Closers,
    name: keyof Closers,
    value: unknown,
    onFailure: (error: unknown) => void,
  ): Promise<void> {
    while (this.entered[name] < closers[name].length) {
      const hook = closers[name][this.entered[name]++] as Hook
      await promiseHook(hook, [...args, value]).catch(onFailure)
    }
  }
}

/** Calls a hook of either style, with a callback or async. */
export function promiseHook(hook: Hook, args: Parameters<Hook>): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const result = hook(...args, (error: unknown) => (error ? reject(error) : resolve(undefined)))
    ;(result as PromiseLike<unknown> | undefined)?.then?.(resolve, reject)
  })
}

// A hook that responds to the request never calls `done`. The clean-up must not wait for it, so these are the other signs.

const ENDINGS = new Set(['send', 'end', 'destroy', 'redirect', 'callNotFound', 'hijack'])

/** Whether a hook that calls this member of the reply, or of Node's response, is over. */
export function isEnding(member: string): boolean {
  return ENDINGS.has(member)
}

/** Call at the cut-off. Calls `onEnd` if the hook that runs for `route` has ended, or ends, by no such call. */
export function watchForEnd([request, { raw }]: Args, route: RouteContext, onEnd: () => void): void {
  // `callNotFound` moves the request to another route.
  if (raw.headersSent || routeContext(request) !== route) onEnd()
  // A stream that the hook has piped is unpiped before its end. One that is the response is not.
  raw.on('unpipe', (source) => source.readableEnded || onEnd())
  onMiddieStep(request.raw, () => raw.writableEnded && onEnd())
}
