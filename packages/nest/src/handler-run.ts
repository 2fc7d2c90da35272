import type { BaseExchange } from '@curfew/node/adapter'
import { type NestInterceptor, StreamableFile } from '@nestjs/common'
import { from, isObservable, mergeAll, Observable } from 'rxjs'
import type { Invocation } from './private-members.ts'

/** An interceptor or the handler, while it runs. The outermost has depth 0. */
interface RunningPart {
  depth: number
  fail(error: unknown): void
}

/** How long the interceptors may take over the error before those further out are told directly. */
const GRACE = 200

/** An interceptor that retries for ever gets no outcome after this many tries. It would spin on the timeout. */
const MAX_REFUSALS = 20

/** The call whose pipes and parameter decorators Nest is starting at this moment. */
let starting: HandlerRun | undefined

export function startingCall(): HandlerRun | undefined {
  return starting
}

/**
 * One run of a handler and its interceptors under a deadline. The timeout enters at the innermost part that is running,
 * and travels outwards as any error does.
 */
export class HandlerRun {
  readonly exchange: BaseExchange
  readonly #onAbort: (reason: unknown) => unknown
  readonly #running: RunningPart[] = []
  /** The timeout, once it has been sent in. */
  #error: unknown
  #refusals = 0

  /** `onAbort` gives the error that ends the handler's Observable if the signal aborts in time, or nothing to let it run. */
  constructor(exchange: BaseExchange, onAbort: (reason: unknown) => unknown) {
    this.exchange = exchange
    this.#onAbort = onAbort
  }

  /** Gives what Nest would: a result, or an Observable of it. */
  invoke({ interceptors, start, proceed }: Invocation): Promise<unknown> {
    const depth = interceptors?.length ?? 0
    if (depth === 0) return this.#start(start, 0)
    return proceed(interceptors.map(this.#around, this), () => this.#start(start, depth))
  }

  /** Holds back a slow pipe's result once the limit has passed, so that the handler does not start. */
  gate(argument: Promise<unknown>): Promise<unknown> {
    return argument.then((value) => (this.exchange.cutOff ? Promise.reject(this.#failure) : value))
  }

  /** Sends `error` out through the interceptors. Returns whether anything was running. */
  interrupt(error: unknown): boolean {
    this.#error = error
    const failInnermost = (): boolean => {
      const part = this.#running.sort((a, b) => a.depth - b.depth).pop()
      part?.fail(error)
      return part !== undefined
    }
    if (!failInnermost()) return false
    const failRest = (): unknown => failInnermost() && failRest()
    if (this.#running.length > 0) setTimeout(failRest, GRACE).unref()
    return true
  }

  get #failure(): unknown {
    return this.#error ?? this.exchange.deadline.reason
  }

  #refuse(): Promise<never> {
    this.exchange.enter(false)
    return this.#refusals++ < MAX_REFUSALS ? Promise.reject(this.#failure) : new Promise(() => {})
  }

  /** Notes that a part has ended by itself. Returns false if it had been failed before. */
  #end(part: RunningPart): boolean {
    const index = this.#running.indexOf(part)
    if (index >= 0) this.#running.splice(index, 1)
    return index >= 0
  }

  #start(start: () => Promise<unknown>, depth: number): Promise<unknown> {
    const { exchange } = this
    if (exchange.cutOff) return this.#refuse()
    return new Promise((resolve, fail) => {
      const part = { depth, fail }
      this.#running.push(part)
      const outer = starting
      starting = this
      const work = exchange.run(start)
      starting = outer
      work.then(
        (result) => {
          if (exchange.cutOff) return this.#discard(result)
          this.#end(part)
          resolve(isObservable(result) ? this.#follow(result, depth, true) : result)
        },
        (error) => {
          if (exchange.cutOff) return exchange.report(error)
          this.#end(part)
          fail(exchange.forHandlers(error))
        },
      )
    })
  }

  #around(interceptor: NestInterceptor, depth: number): NestInterceptor {
    return {
      intercept: (context, next) => {
        if (this.exchange.cutOff) return from(this.#refuse())
        const result = this.exchange.run(() => interceptor.intercept(context, next))
        return this.#follow(
          isObservable(result) ? result : from(Promise.resolve(result)).pipe(mergeAll()),
          depth,
          false,
        )
      },
    }
  }

  /** `source`, until it is failed. An interceptor's then runs on, to its own clean-up. The handler's is unsubscribed. */
  #follow(source: Observable<unknown>, depth: number, isHandler: boolean): Observable<unknown> {
    const { exchange } = this
    return new Observable((subscriber) => {
      if (isHandler && exchange.cutOff) return subscriber.error(this.#failure)
      let failed = false
      let fellBack = false
      const fail = (error: unknown): void => {
        failed = true
        subscriber.error(error)
      }
      const part = { depth, fail }
      this.#running.push(part)
      // After the limit, only an interceptor that the timeout has been sent into has anything to say.
      const isHeard = (): boolean => !failed && (!exchange.cutOff || (!isHandler && this.#error !== undefined))
      const work = source.subscribe({
        next: (value) => {
          if (!isHeard()) return this.#discard(value)
          fellBack = exchange.cutOff
          subscriber.next(value)
        },
        error: (error) => (isHeard() ? this.#end(part) && subscriber.error(error) : exchange.report(error)),
        complete: () => isHeard() && this.#end(part) && subscriber.complete(),
      })
      // At the abort, and not with the error, so that the handler's teardown is not taken for an error handler.
      const unsubscribeAt = (reason: unknown): void => {
        const error = !exchange.cutOff && this.#onAbort(reason)
        if (error || exchange.cutOff) work.unsubscribe()
        if (error && this.#end(part)) fail(error)
      }
      const stop = isHandler && !work.closed ? exchange.deadline.onAbort(unsubscribeAt) : undefined
      return () => {
        stop?.()
        // Nest has dropped the handler's Observable, as it does by itself when the client disconnects.
        if (this.#end(part) && isHandler) exchange.finish()
        // What an interceptor has fallen back on may be endless.
        if (isHandler || !failed || fellBack) work.unsubscribe()
      }
    })
  }

  #discard(result: unknown): void {
    if (result !== undefined) this.exchange.discard(result instanceof StreamableFile ? result.getStream() : result)
  }
}
