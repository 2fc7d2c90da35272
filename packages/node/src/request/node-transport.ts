import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { attempt, channels, Diagnoser, joinDrain, publishFinish, Scope } from '@curfew/context'
import type { Deadline, TimeoutError } from '@curfew/core'
import { BodyProgress, isCausedByAbort, logError, logLine, shortLived } from '@curfew/core/internal'
import { addFeatures, Budget, type FeatureKind, type Settings, type State } from '@curfew/exchange'
import { Overload } from '@curfew/shed'
import type { Adapter } from '../adapter/adapter.ts'
import { hasBody, isBodyPending, isEnded, onResponseClose, socketOf, streamOf } from '../connection/connection.ts'
import { countWrites, isTakenOver, wantsUpgrade } from '../connection/takeover.ts'
import { CutOff } from '../cut-off/cut-off.ts'
import { noteUpstreams } from '../cut-off/piped-upstreams.ts'
import { Refusal } from '../cut-off/refusal.ts'
import { Heartbeat } from '../heartbeat/heartbeat.ts'
import { isInHead, serverOf, wasDestroyed } from '../private-members.ts'
import { StreamLimits } from '../transfer/stream-limits.ts'
import { UploadLimits } from '../transfer/upload-limits.ts'
import { AmbientEvents } from './ambient-events.ts'
import type { NodeHost } from './host.ts'
import { catchSourceErrors, noteSources } from './piped-sources.ts'
import { watchOrphan } from './watch-orphan.ts'

/** Carries one request on `node:http` or `node:http2`: tells its machine what happens there, and does what that asks. */
export abstract class NodeTransport extends Scope implements NodeHost {
  abstract readonly exchange: NodeHost['exchange']
  adapter: Adapter
  args: unknown[]
  readonly req: IncomingMessage
  readonly res: ServerResponse
  readonly socket: Socket | undefined
  /** From the timeout on, what guards the response and writes the timeout response. */
  cut: CutOff | Refusal | undefined
  enclosed: NodeHost['enclosed']
  interrupt: NodeHost['interrupt']
  beatHead: NodeHost['beatHead'] = 'none'
  endStream: NodeHost['endStream']
  attached = false
  protected hasPartTimedOut = false
  #watchesHead = false
  /** How often the socket had been written to before it was this response's turn. */
  #earlierWrites = Infinity

  /** The caller must see to it that the transport attaches in this turn of the event loop. */
  constructor(adapter: Adapter, settings: Settings, req: IncomingMessage, res: ServerResponse, args: unknown[]) {
    super(settings, args[0])
    const socket = socketOf(req, res)
    this.adapter = adapter
    this.args = args
    this.req = req
    this.res = res
    this.socket = socket
    this.server = serverOf(socket ?? req.socket)
    this.machine.alarm.pause()
    this.showDeadline()
    noteUpstreams(req)
    noteSources(res)
    if (socket && res.socket) this.#earlierWrites = countWrites(socket)
    else if (socket) res.once('socket', () => (this.#earlierWrites = countWrites(socket)))
    if (channels.finish.hasSubscribers || channels.disconnect.hasSubscribers) this.watchHead()
    this.addFeatures(settings)
    this.machine.start()
    joinDrain(res, this.work, socket === undefined)
    this.work.noteStop()
  }

  get expiry(): TimeoutError | undefined {
    return this.cut?.reason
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
    return this.args[0]
  }

  header(name: string): unknown {
    return this.req.headers[name]
  }

  hasResponseHeader(name: string): boolean {
    return (this.adapter.hasHeader?.(name, this.exchange) ?? this.res.hasHeader(name)) || isInHead(this.res, name)
  }

  releaseHeaders(): void {
    this.adapter.releaseHeaders?.(this.exchange)
  }

  routePattern(): string | undefined {
    const { routes } = this.settings
    if (this.adapter.route) return this.adapter.route(this.exchange)
    return routes ? routes.patternFor(this.method, this.path) : undefined
  }

  warn(line: string): unknown {
    return logLine(line, this.adapter.warn && (() => this.adapter.warn?.(line, this.exchange)))
  }

  log(error: unknown): unknown {
    return logError(error, this.adapter.log && (() => this.adapter.log?.(error, this.exchange)))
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

  waitsToWrite(): boolean {
    return this.res.listenerCount('drain') > 0
  }

  timeOut(error: TimeoutError, begun: boolean): void {
    const cut = new CutOff(this, error)
    this.cut = cut
    attempt(this, () => this.attach())
    this.noteTimeout(error, begun)
    cut.start(begun)
  }

  refuse(route: string | undefined, cause: string): void {
    const refusal = this.machine.over ? new Refusal(this) : undefined
    this.cut = refusal
    // It is answered at once, so there is nothing to listen for.
    if (refusal) this.attached = true
    this.noteRefusal(route, cause)
    refusal?.start()
  }

  override runAbort(abort: () => void, reason?: Error): void {
    // A disconnect can fail a stream only if something has taken the signal.
    if (reason && (this.cut || this.machine.deadline.inUse) && this.settings.ignoreAbortErrors !== false) {
      const sort = (error: unknown): void => (isCausedByAbort(error, reason) ? this.ignore(error) : this.report(error))
      attempt(this, () => catchSourceErrors(this.res, sort))
    }
    super.runAbort(abort, reason)
  }

  override report(error: unknown): void {
    if (this.cut instanceof CutOff) this.cut.noteFailure()
    super.report(error)
  }

  override excuse(error: unknown): boolean {
    const { res } = this
    if (!super.excuse(error)) return false
    // Fastify sends the headers again for an error in mid-response. That is logged, and crashes older versions.
    if (res.headersSent) res.writeHead = () => res
    return true
  }

  override onState(state: State): void {
    super.onState(state)
    if (state !== 'done') return
    if (!this.hasPartTimedOut) publishFinish(this)
    this.context = undefined
  }

  override onClientLeft(): void {
    watchOrphan(this.res, this.machine)
    this.machine.noticeHead()
    super.onClientLeft()
  }

  protected addFeatures(given: Settings): void {
    addFeatures<NodeHost>(this, FEATURES, given)
  }

  #closed(): void {
    const { machine } = this
    machine.closed()
    if (this.cut) this.cut.closed()
    else if (machine.over || machine.clientLeft) return
    else if (isEnded(this.req, this.res)) machine.ended()
    else {
      machine.loseClient()
      if (!this.cut) attempt(this, () => this.adapter.clientLeft?.(this.exchange))
      if (wasDestroyed(this.res)) this.finish()
    }
  }
}

/** Each is added to a request when its options call for it. `Overload` is first, since a refused request needs no other. */
const FEATURES: readonly FeatureKind<NodeHost>[] = [
  Overload,
  Budget,
  StreamLimits,
  UploadLimits,
  Heartbeat,
  AmbientEvents,
  Diagnoser,
]
