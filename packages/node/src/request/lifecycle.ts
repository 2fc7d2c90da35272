import type { Channel } from 'node:diagnostics_channel'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { CancelledError, type Phase, parseDuration, TimeoutError } from '@curfew/core'
import { guardMembers } from '@curfew/core/internal'
import type { Adapter } from '../adapter/adapter.ts'
import type { Exchange } from '../adapter/exchange.ts'
import { emitThrough, runWithDeadline } from '../ambient.ts'
import { breakConnection, onResponseClose } from '../connection/connection.ts'
import { runAsWork } from '../cut-off/authorship.ts'
import { CutOff } from '../cut-off/cut-off.ts'
import { Heartbeat } from '../heartbeat/heartbeat.ts'
import { type CurfewEvent, channels } from '../observing/events.ts'
import { reportLate } from '../observing/report-late.ts'
import { readBudget } from '../options/budget-header.ts'
import type { Settings } from '../options/settings.ts'
import { watchStream } from '../transfer/stream-watch.ts'
import { UploadWatch } from '../transfer/upload-watch.ts'
import { RequestDeadline } from './request-deadline.ts'
import { stacklessTimeout } from './stackless-timeout.ts'

const DEFAULT_LIMIT = 25_000

/**
 * A request's state machine. Each of the first three states has its own limits, and can end in either of the last two.
 *
 *     receiving ──► working ──► responding ──► done | cut
 *     (upload)      (timeout)   (stream)
 */
export class Lifecycle implements Exchange {
  #state: 'receiving' | 'working' | 'responding' | 'done' | 'cut' = 'working'
  readonly req: IncomingMessage
  readonly res: ServerResponse
  readonly deadline: RequestDeadline
  adapter: Adapter
  args: unknown[]
  settings: Settings
  interrupt: ((error?: TimeoutError) => void) | undefined
  /** Whether `enclose` has marked the work's async context. */
  enclosed = false
  /** The `timeout` in force. It counts from `#since`. These times, and the next two, are from the arrival. */
  #limit: number
  #since = 0
  #budget = Infinity
  #headAt = 0
  #cut: CutOff | undefined
  #heartbeat: Heartbeat | undefined
  #stopStream: (() => void) | undefined
  #watchesHead = false
  #ambient = false
  #clientLeft = false

  constructor(adapter: Adapter, settings: Settings, req: IncomingMessage, res: ServerResponse, args: unknown[]) {
    this.adapter = adapter
    this.settings = settings
    this.req = req
    this.res = res
    this.args = args
    this.#limit = this.#limitOf(settings) ?? DEFAULT_LIMIT
    this.deadline = new RequestDeadline(this, this.#limit > 0 ? this.#limit : Infinity)
    onResponseClose(req, res, this.#closed.bind(this))
    if (channels.finish.hasSubscribers) this.#watchHead()
    const { stream, upload, heartbeat, ambient, budgetHeader } = settings
    if (stream || upload || heartbeat || ambient || budgetHeader || this.#limit <= 0) this.#apply()
  }

  get cutOff(): boolean {
    return this.#state === 'cut'
  }

  get abandoned(): boolean {
    return this.#cut !== undefined && !this.#cut.isOpen()
  }

  get #waiting(): boolean {
    return this.#state === 'working' || this.#state === 'receiving'
  }

  configure(settings: Settings): void {
    this.noticeHead()
    if (!this.#waiting) return
    const limit = this.#limitOf(settings)
    if (limit !== undefined) this.#limit = limit
    this.settings = { ...this.settings, ...settings }
    this.#apply()
  }

  run<T, A = undefined>(fn: (arg: A) => T, arg?: A): T {
    if (!this.#ambient) return fn(arg as A)
    return runWithDeadline(this.settings.ambient ? this.deadline : undefined, () => fn(arg as A))
  }

  enclose<T>(work: () => T, interrupt: (error?: TimeoutError) => void): T {
    this.interrupt = interrupt
    this.enclosed = true
    return runAsWork(this, () => this.run(work))
  }

  leave(): void {
    this.interrupt = undefined
  }

  guard(target: object, names: readonly string[]): void {
    if (this.#cut) guardMembers(target, names, this.#cut)
  }

  report(error: unknown): void {
    if (this.#cut) this.#cut.report(error)
    else reportLate(this, { kind: 'error', error })
  }

  discard(result: unknown): void {
    this.#cut?.refused('return', [result])
  }

  break(): void {
    breakConnection(this.req, this.res)
  }

  /** Moves to `responding` if the handler has begun. Asked on demand, so that no response method need be wrapped. */
  noticeHead(): void {
    if (!this.#waiting || !this.res.headersSent || this.#heartbeat?.committing) return
    this.#state = 'responding'
    this.#headAt = this.deadline.elapsed()
    const { stream } = this.settings
    const limited = stream && !this.#clientLeft
    if (limited) this.#stopStream = watchStream(this.req, this.res, stream.idle, (error) => this.expire(error))
    this.#limit = limited ? (stream.total ?? Infinity) : Infinity
    this.deadline.arm(this.#limit)
  }

  /** The handler called `deadline.reset`. */
  resetLimit(limit: number): void {
    this.noticeHead()
    this.#limit = limit
    if (this.#state === 'responding') this.deadline.arm(limit)
    else if (this.#waiting) this.#startWorking()
  }

  /** The deadline's end has come. */
  limitPassed(): void {
    if (this.#state === 'responding') {
      this.expire(new TimeoutError(this.#limit, { phase: 'stream.total' }))
      return
    }
    this.noticeHead()
    if (!this.#waiting) return
    const phase: Phase = this.#budget < this.#ownEnd() ? 'budget' : 'timeout'
    this.expire(stacklessTimeout(phase === 'budget' ? this.#budget : this.#limit, phase))
  }

  /** Any of the request's limits has passed: claim, guard, abort, answer. */
  expire(error: TimeoutError): void {
    if (this.#state === 'cut' || this.#state === 'done') return
    this.publish(channels.timeout, { limit: error.timeout, phase: error.phase })
    this.#cutOff(error, !this.#clientLeft && !this.res.headersSent)
  }

  publish(channel: Channel, details?: Partial<CurfewEvent>): void {
    if (!channel.hasSubscribers) return
    const { timeout = DEFAULT_LIMIT } = this.settings
    channel.publish({
      kind: 'request',
      method: this.req.method ?? '',
      route: this.adapter.route?.(this),
      limit: typeof timeout === 'number' ? timeout : this.#limit,
      elapsed: this.deadline.elapsed(),
      ...details,
    } satisfies CurfewEvent)
  }

  #limitOf({ timeout }: Settings): number | undefined {
    if (typeof timeout !== 'function') return timeout
    const limit = timeout(this.args[0])
    return limit === false ? Infinity : parseDuration(limit, 'result of the timeout function')
  }

  /** Starts, changes or stops whatever the settings ask for beyond one timer. */
  #apply(): void {
    if (!this.#waiting) return
    const { req, res } = this
    const { stream, upload, heartbeat, ambient, budgetHeader } = this.settings
    this.#budget = budgetHeader ? readBudget(budgetHeader, req.headers[budgetHeader]) : Infinity
    if (ambient && !this.#ambient) {
      this.#ambient = true
      for (const emitter of [req, res]) emitThrough(emitter, (emit) => this.run(emit))
    }
    if (stream) this.#watchHead()
    if (upload !== undefined) {
      const receiving = UploadWatch.limit(this, upload, () => this.#state === 'receiving' && this.#startWorking())
      this.#state = receiving ? 'receiving' : 'working'
    }
    if (heartbeat && !this.#clientLeft) this.#heartbeat ??= new Heartbeat(this)
    this.#arm()
  }

  #startWorking(): void {
    this.#state = 'working'
    this.#since = this.deadline.elapsed()
    this.#arm()
  }

  #ownEnd(): number {
    return this.#state === 'receiving' ? Infinity : this.#since + this.#limit
  }

  #arm(): void {
    // A beat commits status 200, which would rule out a 408.
    this.#heartbeat?.configure(this.#state === 'working' && (this.settings.heartbeat ?? false))
    this.deadline.arm(Math.min(this.#ownEnd(), this.#budget) - this.deadline.elapsed())
  }

  #watchHead(): void {
    if (this.#watchesHead) return
    this.#watchesHead = true
    const { res } = this
    const { writeHead } = res
    res.writeHead = ((...args: Parameters<typeof writeHead>) => {
      const result = writeHead.apply(res, args)
      this.noticeHead()
      return result
    }) as typeof writeHead
  }

  #closed(): void {
    this.#heartbeat?.stop()
    this.#stopStream?.()
    if (this.#cut) this.#cut.close()
    else if (this.res.writableEnded) this.#finish()
    else if (!this.#clientLeft) this.#disconnect()
  }

  #finish(): void {
    this.#state = 'done'
    this.deadline.release()
    if (!channels.finish.hasSubscribers) return
    this.publish(channels.finish, { elapsed: (this.#headAt || this.deadline.elapsed()) - this.#since })
  }

  #disconnect(): void {
    this.#clientLeft = true
    this.publish(channels.disconnect)
    if (this.settings.cancelOnDisconnect !== false) this.#cutOff(new CancelledError({ disconnected: true }), false)
    // The work goes on until its limit. Nothing tells us when it is over, so the timer must not hold the process.
    else this.deadline.unref()
  }

  #cutOff(reason: TimeoutError | CancelledError, answerable: boolean): void {
    this.#state = 'cut'
    this.#stopStream?.()
    this.#heartbeat?.configure(false)
    if (!answerable && !this.#clientLeft) this.break()
    this.#cut = new CutOff(this, reason)
    this.#cut.start(answerable)
    if (this.#clientLeft) this.#cut.close()
  }
}
