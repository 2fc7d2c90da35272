import {
  attempt,
  channels,
  joinDrain,
  needsSteps,
  noteRequest,
  publish,
  publishDisconnect,
  publishFinish,
  publishTimeout,
  Results,
  reportIgnored,
  reportLate,
  runAbort,
  runAsStep,
} from '@curfew/context'
import type { TimeoutError } from '@curfew/core'
import { abortNodeSignal } from '@curfew/core/internal'
import {
  addFeatures,
  DEFAULT_LIMIT,
  excuse,
  limitOf,
  Machine,
  RouteEntry,
  refusalError,
  type Settings,
  type State,
  type Transport,
  withStatus,
} from '@curfew/exchange'
import { statusOf } from './answer.ts'
import { IdleLimit } from './bun.ts'
import { claim, hostOf } from './claim.ts'
import { CutOff } from './cut-off.ts'
import { FEATURES } from './features.ts'
import type { Expiry, Host, WebAdapter } from './host.ts'
import { breakConnection, type NodeEnv, onNode } from './node-server.ts'
import { abortInnerSignal } from './private-members.ts'
import { abortRequestSignal, overlaySignal } from './request-signal.ts'
import { abortsOnSuccess, keepRunning, watchClose } from './runtime.ts'
import { WebRequest } from './web-request.ts'

/** The transport that is serving `request`, unless that has given its handler's response. */
export function findOuter(request: Request): WebTransport | undefined {
  try {
    const transport = hostOf(request) as WebTransport | undefined
    return transport?.status === undefined ? transport : undefined
  } catch {
    return undefined
  }
}

/** Carries one request on a fetch-style server: tells its machine what happens there, and does what that asks. */
export class WebTransport extends WebRequest implements Transport, Host {
  readonly machine: Machine
  /** Node's own objects, if the server is @hono/node-server and this is not a request within another. */
  readonly node: NodeEnv | undefined
  readonly server: object | undefined
  cut: CutOff | undefined
  status: number | undefined
  decide: Host['decide']
  watchBody: Host['watchBody']
  /** The handler's promise, which must not reject. */
  work: Promise<unknown> | undefined
  readonly #send: (response: Response) => void
  /** Takes the response in the server's place, once that has been given a heartbeat's. */
  #relay: ((response: Response) => void) | undefined
  #idleLimit: IdleLimit | undefined
  /** Whether `stream` watches the body, and so sees to its end at a cut. */
  #isWatched = false
  #cutListeners: Set<(error: Expiry) => void> | undefined
  readonly #results = new Results(this)
  /** Whether the runtime or a watched body will tell when the response has been sent. */
  #seesEnd: boolean
  #needsSteps: boolean
  #routeEntry: RouteEntry | undefined

  /** `send` is called once, with the response for the server. Throws only what a `timeout` function throws. */
  constructor(request: Request, adapter: WebAdapter, settings: Settings, send: (response: Response) => void) {
    super(request, adapter)
    this.machine = new Machine(this, settings, limitOf(settings, adapter.subject) ?? DEFAULT_LIMIT)
    this.#send = send
    this.#needsSteps = needsSteps(settings)
    const given = this.tryTo(() => onNode(adapter.env))
    const node = this.tryTo(() => claim(this, given))
    this.node = node
    this.server = this.tryTo(() => node?.incoming.socket?.server)
    this.#seesEnd = this.tryTo(() => watchClose(this)) ?? false
    this.tryTo(() => overlaySignal(request))
    noteRequest(settings)
    if (settings.enforce !== false) this.#idleLimit = IdleLimit.addTo(this)
    this.tryTo(() => addFeatures(this, FEATURES, settings))
    this.machine.start()
    if (node) this.tryTo(() => joinDrain(node.outgoing, this.machine, node.incoming.httpVersion === '2.0'))
    if (settings.routes) settings.routes.checkByUse()
  }

  /** `respond` always tells of the head. */
  watchHead(): void {}

  /** Lays a route's settings over those in force. */
  configure(settings: Settings): void {
    if (!this.machine.waiting) return
    if (this.#routeEntry?.isReplacedBy(settings)) {
      settings = { ...this.#routeEntry.undo(this.machine.settings), ...settings }
      this.#routeEntry = undefined
    }
    const limit = limitOf(settings, this.subject)
    this.#needsSteps ||= needsSteps(settings)
    this.tryTo(() => addFeatures(this, FEATURES, settings))
    if (settings.enforce) this.#idleLimit ??= IdleLimit.addTo(this)
    this.machine.configure(settings, limit)
  }

  /** Applies the route's entry in `routes`. It lies over all options in force but the route's `own`. */
  applyRoutes(own?: Settings): void {
    const { routes } = this.machine.settings
    const pattern = routes && this.routePattern()
    if (!pattern) return
    const given = routes.settingsFor(this.method, pattern, own)
    this.#routeEntry = new RouteEntry(pattern, given, this.machine.settings, this.#routeEntry)
    if (this.#routeEntry.change) this.configure(this.#routeEntry.change)
  }

  /** Call it before each middleware or handler, and start that only if it returns true. */
  enter(intoRoute: boolean, step: object): boolean {
    this.decide?.(intoRoute, step)
    this.#results.noteStop()
    return this.cut === undefined
  }

  /** Calls `fn` with the ambient deadline that the settings ask for. */
  run<T>(fn: () => T): T {
    if (this.machine.settings.diagnose) this.keepContext()
    const result = this.#needsSteps ? runAsStep(this.machine, fn) : fn()
    this.#results.add(result)
    return result
  }

  /** The handler has given `response` in time. It may be anything, such as undefined if Bun has upgraded the connection. */
  respond(response: Response): void {
    const { machine } = this
    this.status = statusOf(response)
    if (this.sentEarly && (this.status === undefined || !this.tryTo(() => response.headers))) {
      this.log(new TypeError('Curfew: after a heartbeat, the handler returned no valid Response.'))
      this.respond(new Response(null, { status: 500 }))
      return
    }
    machine.headWritten()
    const watched = this.status === undefined ? undefined : this.watchBody?.(response)
    this.#isWatched = watched !== undefined
    if (machine.clientLeft) machine.ended()
    else if (watched || this.sentEarly) this.#seesEnd = true
    else if (!this.#seesEnd) publishFinish(this)
    this.#deliver(watched ?? response, this.#isWatched)
  }

  /** Whether the server has been given a heartbeat's response. */
  get sentEarly(): boolean {
    return this.#relay !== undefined
  }

  sendEarly(response: Response, relay: (response: Response) => void): void {
    this.#deliver(response, true)
    this.#relay = relay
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
    if (!this.tryTo(() => breakConnection(this.node))) body.error(error)
  }

  /** On Node, a handler can also write to Node's own response. */
  hasBegun(): boolean {
    return !this.sentEarly && this.tryTo(() => this.node?.outgoing.headersSent) === true
  }

  onCutOff(listener: (error: Expiry) => void): () => void {
    this.#cutListeners ??= new Set()
    this.#cutListeners.add(listener)
    return () => this.#cutListeners?.delete(listener)
  }

  cutOff(error: TimeoutError, begun: boolean): void {
    this.#results.leave().timedOut(begun)
    publishTimeout(this, error)
    this.#cutOff(withStatus(error, this.machine.settings), begun)
  }

  rehearse(error: TimeoutError): void {
    publishTimeout(this, error)
  }

  refuse(route: string | undefined): void {
    publish(this, channels.shed, route ? { route } : undefined)
    if (this.machine.over) this.#cutOff(refusalError(this.machine.limit, this.machine.settings), false)
  }

  runAbort(abort: () => void, reason?: Error): void {
    runAbort(this.machine.settings, abort, reason, this)
  }

  report(error: unknown): void {
    if (this.cut) this.cut.report(error)
    else if (this.excuse(error)) reportIgnored(error, this)
    else reportLate(this, { kind: 'error', error })
  }

  /** Whether `error` only says that work stopped because the client left. */
  excuse(error: unknown): boolean {
    return this.machine.clientLeft && excuse(error, this.machine.deadline)
  }

  onState(state: State): void {
    if (state === 'done' && this.machine.clientLeft) publishFinish(this)
  }

  onClientLeft(): void {
    if (this.machine.waiting) this.#results.leave()
    publishDisconnect(this)
    attempt(this, () => keepRunning(this.adapter, this.work))
  }

  #cutOff(error: Expiry, begun: boolean): void {
    this.cut = new CutOff(this, error)
    for (const listener of this.#cutListeners ?? []) attempt(this, () => listener(error))
    attempt(this, () => keepRunning(this.adapter, this.work))
    this.machine.deadline.abort(error)
    for (const abort of [abortRequestSignal, abortInnerSignal]) {
      this.tryTo(() => this.runAbort(() => abort(this.request, error), error))
    }
    this.tryTo(() => this.runAbort(() => this.node && abortNodeSignal(this.node.incoming, error), error))
    if (!begun) this.cut.answer().then((answer) => this.#deliver(answer, false))
    else if (!this.#isWatched) this.tryTo(() => breakConnection(this.node))
  }

  #deliver(response: Response, seesEnd: boolean): void {
    if (this.#relay) this.#relay(response)
    else this.#send(this.#idleLimit?.pass(response, seesEnd) ?? response)
  }
}
