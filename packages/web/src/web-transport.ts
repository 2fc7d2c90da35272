import {
  attempt,
  channels,
  noteAmbientUnset,
  publish,
  publishFinish,
  publishTimeout,
  reportLate,
  runAbort,
  runAsStep,
} from '@curfew/context'
import type { TimeoutError } from '@curfew/core'
import { BodyProgress } from '@curfew/core/internal'
import {
  addFeatures,
  DEFAULT_LIMIT,
  excuse,
  limitOf,
  Machine,
  refusalError,
  type Settings,
  type Transport,
  withStatus,
} from '@curfew/exchange'
import { isResponse } from './answer.ts'
import { claim, hostOf } from './claim.ts'
import { CutOff } from './cut-off.ts'
import { FEATURES } from './features.ts'
import type { Expiry, Host, WebAdapter } from './host.ts'
import { breakConnection, type NodeEnv, onNode } from './node-server.ts'
import { abortRequestSignal, overlaySignal } from './request-signal.ts'
import { abortsOnSuccess, keepRunning, liftIdleLimit, watchClose } from './runtime.ts'

/** The transport that is serving `request`, unless that has given its handler's response. */
export function findOuter(request: Request): WebTransport | undefined {
  const transport = hostOf(request) as WebTransport | undefined
  return transport?.status === undefined ? transport : undefined
}

/** Carries one request on a fetch-style server: tells its machine what happens there, and does what that asks. */
export class WebTransport implements Transport, Host {
  readonly request: Request
  readonly adapter: WebAdapter
  readonly machine: Machine
  /** Node's own objects, if the server is @hono/node-server and this is not a request within another. */
  readonly node: NodeEnv | undefined
  cut: CutOff | undefined
  status: number | undefined
  decide: Host['decide']
  watchBody: Host['watchBody']
  /** The handler's promise, which must not reject. */
  work: Promise<unknown> | undefined
  /** Takes the response: first the server's way, and after a heartbeat its relay. */
  #send: (response: Response) => void
  #sentEarly = false
  #cutListeners: ((error: Expiry) => void)[] | undefined
  /** Whether the runtime or a watched body will tell when the response has been sent. */
  #seesEnd: boolean
  #wasAmbient: boolean

  /** `send` is called once, with the response for the server. Throws only what a `timeout` function throws. */
  constructor(request: Request, adapter: WebAdapter, settings: Settings, send: (response: Response) => void) {
    this.request = request
    this.adapter = adapter
    this.machine = new Machine(this, settings, limitOf(settings, adapter.subject) ?? DEFAULT_LIMIT)
    this.#send = send
    this.#wasAmbient = settings.ambient === true
    this.node = claim(this, onNode(adapter.env))
    this.#seesEnd = watchClose(request, this.node, this)
    overlaySignal(request)
    if (settings.ambient === undefined) noteAmbientUnset()
    liftIdleLimit(request, adapter.env)
    addFeatures(this, FEATURES, settings)
    this.machine.start()
  }

  get method(): string {
    return this.request.method
  }

  get path(): string {
    const { url } = this.request
    return url.slice(url.indexOf('/', 'https://'.length))
  }

  get hasBody(): boolean {
    return this.method !== 'GET' && this.method !== 'HEAD' && this.header('content-length') !== '0'
  }

  get wantsUpgrade(): boolean {
    return (this.header('upgrade') ?? 'h2c') !== 'h2c'
  }

  get subject(): unknown {
    return this.adapter.subject
  }

  header(name: string): string | undefined {
    return this.request.headers.get(name) ?? undefined
  }

  hasResponseHeader(name: string): boolean {
    return this.adapter.headers?.().has(name) === true
  }

  routePattern(): string | undefined {
    return this.adapter.routePattern?.()
  }

  log(error: unknown): void {
    console.error(error)
  }

  /** Only Node shows a body's arrival without its being read. */
  awaitBody(onEnd: () => void): boolean {
    const incoming = this.hasBody ? this.node?.incoming : undefined
    return incoming?.complete === false && Boolean(new BodyProgress(incoming, onEnd))
  }

  /** `respond` always tells of the head. */
  watchHead(): void {}

  /** Lays a route's settings over those in force. */
  configure(settings: Settings): void {
    if (!this.machine.waiting) return
    const limit = limitOf(settings, this.subject)
    this.#wasAmbient ||= settings.ambient === true
    addFeatures(this, FEATURES, settings)
    this.machine.configure(settings, limit)
  }

  /** Call it before each middleware or handler, and start that only if it returns true. */
  enter(intoRoute: boolean): boolean {
    this.decide?.(intoRoute)
    return this.cut === undefined
  }

  /** Calls `fn` with the ambient deadline that the settings ask for. */
  run<T>(fn: () => T): T {
    return this.#wasAmbient ? runAsStep(this.machine, fn) : fn()
  }

  /** The handler has given `response` in time. It is undefined if Bun has upgraded the connection. */
  respond(response: Response): void {
    const { machine } = this
    this.status = isResponse(response) ? response.status : undefined
    machine.headWritten()
    const watched = this.status === undefined ? undefined : this.watchBody?.(response)
    if (machine.clientLeft) machine.ended()
    else if (watched || this.#sentEarly) this.#seesEnd = true
    else if (!this.#seesEnd) publishFinish(this)
    this.#send(watched ?? response)
  }

  /** Whether the server has been given a heartbeat's response. */
  get sentEarly(): boolean {
    return this.#sentEarly
  }

  sendEarly(response: Response, relay: (response: Response) => void): void {
    this.#sentEarly = true
    this.#send(response)
    this.#send = relay
  }

  closed(whole: boolean): void {
    const { machine } = this
    const hadBegun = machine.state === 'responding'
    machine.closed()
    if (machine.over || machine.clientLeft) return
    if (!whole && !(hadBegun && abortsOnSuccess && !this.#seesEnd)) machine.loseClient()
    else if (this.#seesEnd || !hadBegun) publishFinish(this)
    if (whole || hadBegun) machine.ended()
  }

  break(body: ReadableStreamDefaultController, error: unknown): void {
    // @hono/node-server would log a body that fails.
    if (!breakConnection(this.node)) body.error(error)
  }

  /** On Node, a handler can also write to Node's own response. */
  hasBegun(): boolean {
    return !this.#sentEarly && this.node?.outgoing.headersSent === true
  }

  onCutOff(listener: (error: Expiry) => void): void {
    this.#cutListeners = [...(this.#cutListeners ?? []), listener]
  }

  cutOff(error: TimeoutError, begun: boolean): void {
    publishTimeout(this, error)
    this.#cutOff(withStatus(error, this.machine.settings), begun)
  }

  refuse(route: string | undefined): void {
    publish(this, channels.shed, route ? { route } : undefined)
    this.#cutOff(refusalError(this.machine.limit, this.machine.settings), false)
  }

  runAbort(abort: () => void, reason?: Error): void {
    runAbort(this.machine.settings, abort, reason)
  }

  report(error: unknown): void {
    if (this.cut) this.cut.report(error)
    else if (!this.excuse(error)) reportLate(this, { kind: 'error', error })
  }

  /** Whether `error` only says that work stopped because the client left. */
  excuse(error: unknown): boolean {
    return this.machine.clientLeft && excuse(error, this.machine.deadline)
  }

  onClientLeft(): void {
    publish(this, channels.disconnect)
    attempt(this, () => keepRunning(this.adapter, this.work))
  }

  #cutOff(error: Expiry, begun: boolean): void {
    this.cut = new CutOff(this, error)
    for (const listener of this.#cutListeners ?? []) attempt(this, () => listener(error))
    attempt(this, () => keepRunning(this.adapter, this.work))
    this.machine.deadline.abort(error)
    this.runAbort(() => abortRequestSignal(this.request, error))
    if (!begun) this.cut.answer().then((answer) => this.#send(answer))
  }
}
