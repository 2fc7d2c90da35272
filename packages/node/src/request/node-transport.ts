import { AsyncResource } from 'node:async_hooks'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import {
  attempt,
  channels,
  hasSubscribers,
  publish,
  publishDisconnect,
  publishFinish,
  publishTimeout,
  Results,
  reportIgnored,
  reportLate,
  runAbort,
} from '@curfew/context'
import type { Deadline, TimeoutError } from '@curfew/core'
import { BodyProgress, isCausedByAbort, shortLived } from '@curfew/core/internal'
import { DEFAULT_LIMIT, excuse, limitOf, Machine, type Settings, type State, type Transport } from '@curfew/exchange'
import { hasBody, isBodyPending, isEnded, onResponseClose, socketOf, streamOf } from '../connection/connection.ts'
import { countWrites, isTakenOver, wantsUpgrade } from '../connection/takeover.ts'
import { CutOff } from '../cut-off/cut-off.ts'
import { noteUpstreams } from '../cut-off/piped-upstreams.ts'
import { Refusal } from '../cut-off/refusal.ts'
import { isInHead, serverOf, wasDestroyed } from '../private-members.ts'
import type { Host } from './host.ts'
import { catchSourceErrors, noteSources } from './piped-sources.ts'
import { watchOrphan } from './watch-orphan.ts'

/** Carries one request on `node:http` or `node:http2`: tells its machine what happens there, and does what that asks. */
export class NodeTransport implements Transport, Host {
  readonly exchange: Host['exchange']
  readonly machine: Machine
  readonly req: IncomingMessage
  readonly res: ServerResponse
  readonly socket: Socket | undefined
  readonly server: object | undefined
  readonly results: Results = new Results(this)
  /** From the cut on, what guards the response and writes the answer. */
  cut: CutOff | Refusal | undefined
  decide: Host['decide']
  work: Host['work'] = 'unwrapped'
  interrupt: Host['interrupt']
  unwinds: Host['unwinds']
  context: AsyncResource | undefined
  beatHead: Host['beatHead'] = 'none'
  endStream: Host['endStream']
  attached = false
  #watchesHead = false
  /** How often the socket had been written to before it was this response's turn. */
  #earlierWrites = Infinity

  constructor(exchange: Host['exchange'], settings: Settings, req: IncomingMessage, res: ServerResponse) {
    const socket = socketOf(req, res)
    this.exchange = exchange
    this.req = req
    this.res = res
    this.socket = socket
    this.server = serverOf(socket ?? req.socket)
    if (settings.diagnose || hasSubscribers()) this.context = new AsyncResource('curfew')
    this.machine = new Machine(this, settings, limitOf(settings, exchange.args[0]) ?? DEFAULT_LIMIT)
    this.machine.alarm.pause()
    this.showDeadline()
    noteUpstreams(req)
    noteSources(res)
    if (socket && res.socket) this.#earlierWrites = countWrites(socket)
    else if (socket) res.once('socket', () => (this.#earlierWrites = countWrites(socket)))
    if (channels.finish.hasSubscribers || channels.disconnect.hasSubscribers) this.watchHead()
  }

  /** It never throws, since errors are sorted by it where nothing could catch another. An unknown method is no read. */
  get method(): string {
    try {
      return this.req.method ?? ''
    } catch {
      return ''
    }
  }

  get path(): string {
    return (this.req as { originalUrl?: string }).originalUrl ?? this.req.url ?? ''
  }

  get hasBody(): boolean {
    return hasBody(this.req)
  }

  get hasUnreadBody(): boolean {
    return (streamOf(this.req) ?? this.req).readableLength > 0 || this.req.readableLength > 0
  }

  get wantsUpgrade(): boolean {
    return wantsUpgrade(this.req)
  }

  get status(): number | undefined {
    return this.res.headersSent ? this.res.statusCode : undefined
  }

  get subject(): unknown {
    return this.exchange.args[0]
  }

  header(name: string): unknown {
    return this.req.headers[name]
  }

  hasResponseHeader(name: string): boolean {
    const { exchange, res } = this
    return (exchange.adapter.hasHeader?.(name, exchange) ?? res.hasHeader(name)) || isInHead(res, name)
  }

  releaseHeaders(): void {
    this.exchange.adapter.releaseHeaders?.(this.exchange)
  }

  routePattern(): string | undefined {
    const { exchange, machine } = this
    if (exchange.adapter.route) return exchange.adapter.route(exchange)
    return machine.settings.routes ? machine.settings.routes.patternFor(this.method, this.path) : undefined
  }

  inContext(fn: () => void): void {
    if (this.context) this.context.runInAsyncScope(fn)
    else fn()
  }

  warn(line: string): unknown {
    const { exchange } = this
    return exchange.adapter.warn ? exchange.adapter.warn(line, exchange) : console.warn('%s', line)
  }

  log(error: unknown): unknown {
    const { exchange } = this
    return exchange.adapter.log ? exchange.adapter.log(error, exchange) : console.error(error)
  }

  showDeadline(): void {
    ;(this.req as { deadline?: Deadline }).deadline = this.machine.deadline
  }

  awaitBody(onEnd: () => void): boolean {
    if (!isBodyPending(this.req)) return false
    // An HTTP/2 request is given its body only once it is read, however small.
    new BodyProgress(streamOf(this.req) ?? this.req, onEnd)
    return true
  }

  watchHead(): void {
    if (this.#watchesHead) return
    this.#watchesHead = true
    const { res } = this
    const { writeHead } = res
    res.writeHead = shortLived((...args: Parameters<typeof writeHead>) => {
      const result = writeHead.apply(res, args)
      this.machine.noticeHead()
      return result
    }) as typeof writeHead
  }

  attach(): void {
    if (this.attached) return
    this.attached = true
    if (this.res.writableEnded && !this.cut) this.machine.ended()
    else {
      onResponseClose(this.req, this.res, this.#closed.bind(this))
      this.machine.alarm.resume()
    }
  }

  hasBegun(): boolean {
    const { req, res, socket, beatHead } = this
    if (res.headersSent) return beatHead !== 'committing'
    return socket !== undefined && beatHead !== 'sent' && isTakenOver(req, socket, this.#earlierWrites)
  }

  hasEnded(): boolean {
    return this.res.writableEnded
  }

  cutOff(error: TimeoutError, begun: boolean): void {
    const cut = new CutOff(this, error)
    this.cut = cut
    attempt(this, () => this.attach())
    attempt(this, () => this.results.leave().timedOut(begun))
    publishTimeout(this, error)
    cut.start(begun)
  }

  rehearse(error: TimeoutError): void {
    publishTimeout(this, error)
  }

  refuse(route: string | undefined): void {
    const refusal = this.machine.over ? new Refusal(this) : undefined
    this.cut = refusal
    // It is answered at once, so there is nothing to listen for.
    if (refusal) this.attached = true
    publish(this, channels.shed, route ? { route } : undefined)
    refusal?.start()
  }

  runAbort(abort: () => void, reason?: Error): void {
    const { deadline, settings } = this.machine
    // A disconnect can fail a stream only if something has taken the signal.
    if (reason && (this.cut || deadline.inUse) && settings.ignoreAbortErrors !== false) {
      attempt(this, () =>
        catchSourceErrors(this.res, (error) =>
          isCausedByAbort(error, reason) ? reportIgnored(error, this) : this.report(error),
        ),
      )
    }
    runAbort(settings, abort, reason, this)
  }

  report(error: unknown): void {
    this.results.noteStop()
    if (this.cut) this.cut.report(error)
    else if (this.excuse(error)) reportIgnored(error, this)
    else reportLate(this, { kind: 'error', error })
  }

  excuse(error: unknown): boolean {
    const { machine, res } = this
    if (!machine.clientLeft || !excuse(error, machine.deadline)) return false
    // Fastify writes a second head for an error in mid-response. That is logged, and crashes older versions.
    if (res.headersSent) res.writeHead = () => res
    return true
  }

  onState(state: State): void {
    if (state !== 'done') return
    publishFinish(this)
    this.unwinds = this.context = undefined
    this.results.clear()
  }

  onClientLeft(): void {
    const { machine } = this
    watchOrphan(this.res, machine)
    machine.noticeHead()
    if (machine.waiting) this.results.leave()
    publishDisconnect(this)
  }

  #closed(): void {
    const { machine, exchange } = this
    machine.closed()
    if (this.cut) this.cut.closed()
    else if (machine.over || machine.clientLeft) return
    else if (isEnded(this.req, this.res)) machine.ended()
    else {
      machine.loseClient()
      if (!this.cut) attempt(this, () => exchange.adapter.clientLeft?.(exchange))
      if (wasDestroyed(this.res)) exchange.finish()
    }
  }
}
