import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { type Phase, TimeoutError } from '@curfew/core'
import { shortLived } from '@curfew/core/internal'
import { isEnded, isOnWire, onResponseClose, socketOf } from '../connection/connection.ts'
import { bytesWritten, isTakenOver } from '../connection/takeover.ts'
import { stacklessTimeout } from '../cut-off/stackless-timeout.ts'
import type { Heartbeat } from '../heartbeat/heartbeat.ts'
import { readBudget } from '../options/budget-header.ts'
import { cancelsOnDisconnect, type Settings } from '../options/settings.ts'
import { wasDestroyed } from '../private-members.ts'
import { watchStream } from '../transfer/stream-watch.ts'
import { UploadWatch } from '../transfer/upload-watch.ts'
import { departure, watchOrphan } from './departure.ts'
import { type Owner, RequestDeadline } from './request-deadline.ts'

/**
 * A request's state machine. Each of the first three states has its own limits, and can end in either of the last two.
 *
 *     receiving ──► working ──► responding ──► done | cut
 *     (upload)      (timeout)   (stream)
 *
 * A client that leaves is no state: it aborts the signal, and the request goes on to one of the same two ends.
 */
export abstract class Lifecycle implements Owner {
  #state: 'receiving' | 'working' | 'responding' | 'done' | 'cut' = 'working'
  readonly req: IncomingMessage
  readonly res: ServerResponse
  readonly socket: Socket | undefined
  deadline: RequestDeadline
  settings: Settings
  clientLeft = false
  /** Whether the handler has ended its response, or has tried to after the limit. */
  handlerEnded = false
  /** The limit in force. It counts from `#since`. That time, and the next two, are from the arrival. */
  limit: number
  #since = 0
  /** The time that it had waited before it arrived, where `queueHeader` tells. */
  protected queued: number | undefined
  #budget = Infinity
  /** Undefined until something needs to know when the head is written. */
  #headAt: number | undefined
  /** What the socket had written before it was this response's turn. */
  #baseline = Infinity
  #heartbeat: Heartbeat | undefined
  #stopStream: (() => void) | undefined
  #attached = false

  constructor(req: IncomingMessage, res: ServerResponse, settings: Settings, limit: number) {
    this.req = req
    this.res = res
    this.socket = socketOf(req, res)
    this.settings = settings
    this.limit = limit
    this.deadline = new RequestDeadline(this)
    ;(req as { deadline?: RequestDeadline }).deadline = this.deadline
    const { socket } = this
    if (socket === undefined) return
    if (res.socket) this.#baseline = bytesWritten(socket, res)
    else res.once('socket', () => (this.#baseline = socket.bytesWritten))
  }

  abstract report(error: unknown): void
  protected abstract makeHeartbeat(): Heartbeat
  /** A limit has passed. `begun` says that it is too late for an answer. */
  protected abstract onCut(error: TimeoutError, begun: boolean): void
  /** The client has left. `abort` aborts the signal, unless the settings say otherwise. */
  protected abstract onDisconnect(abort: () => void): void
  /** The handler has begun its response. */
  protected abstract onHead(): void
  /** The response has gone out. */
  protected abstract onFinish(): void

  /** Whether the handler has begun its response, or taken the connection over. A heartbeat's head is not its own. */
  get begun(): boolean {
    if (this.res.headersSent) return !this.#heartbeat?.committing
    if (this.socket === undefined || this.#heartbeat?.committed) return false
    return isTakenOver(this.req, this.res, this.socket, this.#baseline)
  }

  get attached(): boolean {
    return this.#attached
  }

  protected get waiting(): boolean {
    return this.#state === 'working' || this.#state === 'receiving'
  }

  /** The time that `timeout` has governed. It runs to the response's end unless `watchHead` was called. */
  protected get worked(): number {
    return (this.#headAt || this.deadline.elapsed()) - this.#since
  }

  /** Sets the timer and listens for the response's end, unless that has come. A second call does nothing. */
  attach(): void {
    if (this.#attached) return
    if (this.res.writableEnded) {
      this.#attached = true
      this.#done()
      return
    }
    this.listen()
    // As a timer that was set at the start would, this lets a result that is ready go first.
    if (this.waiting) this.deadline.arm(Math.max(this.#ownEnd() - this.deadline.elapsed(), Number.MIN_VALUE))
  }

  /** Moves to `responding` if the handler has begun. Asked on demand, so that no response method need be wrapped. */
  noticeHead(): void {
    if (this.waiting && this.begun) this.#startResponding()
  }

  /** The handler called `deadline.reset`. */
  resetLimit(limit: number): void {
    this.noticeHead()
    this.limit = limit
    if (this.#state === 'responding') this.deadline.arm(limit)
    else if (this.waiting) this.#startWorking()
  }

  /** The deadline's end has come. */
  limitPassed(): void {
    if (this.#state === 'responding') {
      this.expire(new TimeoutError(this.limit, { phase: 'stream.total' }))
      return
    }
    this.noticeHead()
    if (!this.waiting) return
    const own: Phase = this.#since + this.limit <= 0 && this.#since < 0 ? 'queue' : 'timeout'
    const phase = this.#budget < this.#ownEnd() ? 'budget' : own
    this.expire(stacklessTimeout(phase === 'budget' ? this.#budget : this.limit, phase))
  }

  /** Any of the request's limits has passed. */
  expire(error: TimeoutError): void {
    if (this.#state === 'cut' || this.#state === 'done') return
    if (!this.#attached) this.listen()
    const begun = this.#state === 'responding' || this.begun
    this.#state = 'cut'
    this.#stopStream?.()
    this.#heartbeat?.configure(false)
    this.onCut(error, begun)
  }

  finish(): void {
    if (this.clientLeft) this.#done()
  }

  /** The request has been answered without its handler, and nothing more is to happen to it. */
  protected dismiss(): void {
    this.#state = 'cut'
    this.#attached = true
    this.#heartbeat?.configure(false)
  }

  /** Has the limit count from `ms` before the arrival, unless it has been started anew. */
  protected backdate(ms: number | undefined): void {
    this.queued = ms
    if (this.#since <= 0) this.#since = -(ms ?? 0)
  }

  /** The request is over within its limits. */
  #done(): void {
    if (this.#state === 'cut' || this.#state === 'done') return
    this.#state = 'done'
    this.handlerEnded = true
    this.deadline.release()
    if (!this.clientLeft) this.onFinish()
  }

  /** `attach` without the timer. */
  protected listen(): void {
    this.#attached = true
    onResponseClose(this.req, this.res, this.closed.bind(this))
  }

  /** Starts, changes or stops whatever the settings ask for beyond one timer. */
  protected apply(): void {
    if (!this.#attached) this.listen()
    const { req, res } = this
    const { stream, upload, heartbeat, budgetHeader } = this.settings
    this.#budget = budgetHeader ? readBudget(budgetHeader, req.headers[budgetHeader]) : Infinity
    if (stream) this.watchHead()
    if (this.clientLeft) this.#heedDeparture()
    else {
      if (heartbeat && isOnWire(req, res)) this.#heartbeat ??= this.makeHeartbeat()
      if (upload !== undefined) {
        const onEnd = (): unknown => this.#state === 'receiving' && this.#startWorking()
        this.#state = UploadWatch.limit(req, res, upload, this.expire.bind(this), onEnd) ? 'receiving' : 'working'
      }
    }
    if (this.waiting) this.#arm()
  }

  /** Notices the head as it is written, and not only when asked. */
  protected watchHead(): void {
    if (this.#headAt !== undefined) return
    this.#headAt = 0
    const { res } = this
    const { writeHead } = res
    res.writeHead = shortLived((...args: Parameters<typeof writeHead>) => {
      const result = writeHead.apply(res, args)
      this.noticeHead()
      return result
    }) as typeof writeHead
  }

  /** The response has closed. */
  protected closed(): void {
    this.#heartbeat?.stop()
    this.#stopStream?.()
    if (this.#state === 'cut' || this.#state === 'done' || this.clientLeft) return
    if (isEnded(this.req, this.res)) this.#done()
    else this.#disconnect()
  }

  #disconnect(): void {
    this.clientLeft = true
    // The limit still passes, for a hung handler's clean-up, but nobody is waiting for it.
    this.deadline.unref()
    if (this.#state === 'receiving') this.#startWorking()
    watchOrphan(this.res, (ended) => (ended ? this.finish() : this.waiting && this.#startResponding()))
    this.onDisconnect(() => this.#heedDeparture())
    if (wasDestroyed(this.res)) this.finish()
  }

  /** Makes the signal agree with `cancelOnDisconnect`, which a route may change after its client has left. */
  #heedDeparture(): void {
    if (cancelsOnDisconnect(this.settings, this.req.method)) {
      if (!this.deadline.aborted) this.deadline.depart(departure())
    } else if (this.deadline.departure) {
      this.deadline = this.deadline.renew()
      ;(this.req as { deadline?: RequestDeadline }).deadline = this.deadline
    }
  }

  #startWorking(): void {
    this.#state = 'working'
    this.#since = this.deadline.elapsed()
    this.#arm()
  }

  #startResponding(): void {
    this.#state = 'responding'
    this.onHead()
    if (this.#headAt !== undefined) this.#headAt = this.deadline.elapsed()
    const { stream } = this.settings
    // With no head, the connection has been taken over, and what flows on it is not this response's stream.
    const limited = stream && !this.clientLeft && this.res.headersSent
    if (limited) this.#stopStream = watchStream(this.req, this.res, stream.idle, this.expire.bind(this))
    this.limit = limited ? (stream.total ?? Infinity) : Infinity
    this.deadline.arm(this.limit)
  }

  #ownEnd(): number {
    return this.#state === 'receiving' ? Infinity : this.#since + this.limit
  }

  #arm(): void {
    // A beat commits status 200, which would rule out a 408.
    this.#heartbeat?.configure(this.#state === 'working' && (this.settings.heartbeat ?? false))
    this.deadline.arm(Math.min(this.#ownEnd(), this.#budget) - this.deadline.elapsed())
  }
}
