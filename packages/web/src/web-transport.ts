import { attempt, Diagnoser, joinDrain, publishFinish, type Step, stepContext } from '@curfew/context'
import type { TimeoutError } from '@curfew/core'
import { abortNodeSignal, closeSource } from '@curfew/core/internal'
import {
  addFeatures,
  Budget,
  type FeatureKind,
  refusalError,
  type Settings,
  type State,
  withStatus,
} from '@curfew/exchange'
import { Overload } from '@curfew/shed'
import { directAnswer, hasWholeBody, keptHeaders, statusOf } from './answer.ts'
import { hasNativeBody, IdleLimit } from './bun.ts'
import { claim, hostOf } from './claim.ts'
import type { StatusError, WebAdapter, WebExchange } from './contract.ts'
import { timeoutResponse } from './cut-off.ts'
import { Heartbeat } from './heartbeat.ts'
import type { WebHost } from './host.ts'
import { breakConnection, type NodeEnv, onNode } from './node-server.ts'
import { abortInnerSignal } from './private-members.ts'
import { abortRequestSignal, linkCopy, overlaySignal } from './request-signal.ts'
import { abortsOnSuccess, keepRunning, watchClose } from './runtime.ts'
import { StreamLimits } from './stream-limits.ts'
import { UploadLimits } from './upload-limits.ts'
import { WebRequest } from './web-request.ts'

/**
 * Puts a request under a deadline. `send` is called once, with the response for the server. If the result is `cutOff`, the
 * timeout response is on its way and the handler must not start. Throws only what a `timeout` function throws.
 */
export function watchRequest(
  adapter: WebAdapter,
  settings: Settings,
  request: Request,
  send: (response: Response) => void,
): WebExchange {
  return new WebTransport(request, adapter, settings, send)
}

/** The exchange that is serving `request`, unless that has been given its handler's response. */
export function findExchange(request: Request): WebExchange | undefined {
  try {
    const transport = hostOf(request) as WebTransport | undefined
    return transport?.status === undefined ? transport : undefined
  } catch {
    return undefined
  }
}

/** Carries one request on a fetch-style server: tells its machine what happens there, and does what that asks. */
class WebTransport extends WebRequest implements WebHost, WebExchange {
  /** Node's own objects, if the server is @hono/node-server and this is not a request within another. */
  readonly node: NodeEnv | undefined
  expiry: StatusError | undefined
  status: number | undefined
  watchBody: WebHost['watchBody']
  readonly #send: (response: Response) => void
  /** Takes the response in the server's place, once that has been given a heartbeat's. */
  #relay: ((response: Response) => void) | undefined
  #idleLimit: IdleLimit | undefined
  /** Whether `stream` watches the body, and so sees to its end at a timeout. */
  #isWatched = false
  #cutListeners: Set<(error: StatusError) => void> | undefined
  /** Whether the runtime or a watched body will tell when the response has been sent. */
  #seesEnd: boolean

  constructor(request: Request, adapter: WebAdapter, settings: Settings, send: (response: Response) => void) {
    super(request, adapter, settings)
    this.#send = send
    const given = this.tryTo(() => onNode(adapter.env))
    const node = this.tryTo(() => claim(this, given))
    this.node = node
    this.server = this.tryTo(() => node?.incoming.socket?.server)
    this.#seesEnd = this.tryTo(() => watchClose(this)) ?? false
    this.tryTo(() => overlaySignal(request))
    this.addFeatures(settings)
    this.machine.start()
    if (node) this.tryTo(() => joinDrain(node.outgoing, this.work, node.incoming.httpVersion === '2.0'))
    if (settings.routes) settings.routes.checkByUse()
  }

  /** `respond` always tells of the headers. */
  watchHead(): void {}

  get currentStep(): Step | undefined {
    const { tracked } = stepContext()
    return tracked?.belongsTo(this) ? tracked : undefined
  }

  override begin(onCut?: Step['onCut']): Step {
    const step = super.begin(onCut)
    step.isTracked = true
    return step
  }

  noteResponse(result: unknown): void {
    if (result && this.watchBody) this.tryTo(() => hasNativeBody(result as Response, this.request))
  }

  noteCopy(copy: Request): void {
    linkCopy(copy, this.request)
  }

  fail(error: unknown, reject: (error: unknown) => void): void {
    if (this.cutOff) this.report(error)
    else if (this.ignoreIfDisconnect(error)) this.respond(new Response(null, { status: 499 }))
    else if (this.sentEarly) {
      this.log(error)
      this.respond(new Response(null, { status: 500 }))
    } else {
      // The server makes this response, and Curfew sees no more of it.
      this.status = 500
      this.closed(true)
      this.machine.ended()
      reject(error)
    }
  }

  respond(response: Response): void {
    const { machine } = this
    this.status = statusOf(response)
    if (this.sentEarly && (this.status === undefined || !this.tryTo(() => response.headers))) {
      this.log(
        new TypeError('Curfew: after a heartbeat, the handler returned no valid Response. Make it return a Response.'),
      )
      this.respond(new Response(null, { status: 500 }))
      return
    }
    machine.headWritten()
    const watched = this.status === undefined ? undefined : this.watchBody?.(response)
    this.#isWatched = watched !== undefined
    if (machine.clientLeft) this.#endWithoutClient(response)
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
    if (whole || hadBegun) machine.ended(!whole)
  }

  break(body: ReadableStreamDefaultController, error: unknown): void {
    // @hono/node-server would log a body that fails.
    if (!this.tryTo(() => breakConnection(this.node))) body.error(error)
  }

  /** On Node, a handler can also write to Node's own response. */
  hasBegun(): boolean {
    return !this.sentEarly && this.tryTo(() => this.node?.outgoing.headersSent) === true
  }

  onCutOff(listener: (error: StatusError) => void): () => void {
    this.#cutListeners ??= new Set()
    this.#cutListeners.add(listener)
    return () => this.#cutListeners?.delete(listener)
  }

  timeOut(error: TimeoutError, begun: boolean): void {
    this.expiry = withStatus(error, this.settings)
    this.noteTimeout(error, begun)
    this.#cutOff(this.expiry, begun)
  }

  refuse(route: string | undefined, cause: string): void {
    this.noteRefusal(route, cause)
    if (this.machine.over) this.#cutOff(refusalError(this.machine.limit, this.machine.settings), false)
  }

  discard(result: unknown): void {
    if (result === undefined) return
    this.machine.ended()
    closeSource(result, this.expiry)
    this.reportLateWrite('return')
  }

  defaultResponse(): Response {
    return directAnswer(this.expiry as StatusError, this.responseHeaders())
  }

  keptHeaders(): Headers {
    return keptHeaders(this.responseHeaders())
  }

  override onState(state: State): void {
    super.onState(state)
    if (state === 'done' && this.machine.clientLeft) publishFinish(this)
  }

  override onClientLeft(): void {
    super.onClientLeft()
    attempt(this, () => keepRunning(this.adapter, this.work))
  }

  protected addFeatures(given: Settings): void {
    if (given.enforce ?? this.settings.enforce ?? true) this.#idleLimit ??= IdleLimit.addTo(this)
    this.tryTo(() => addFeatures<WebHost>(this, FEATURES, given))
  }

  /** A response does not say whether it is a stream, so it is taken for one until its body has proved to be complete. */
  #endWithoutClient(response: Response): void {
    const { machine } = this
    machine.ended(true)
    if (machine.deadline.released) return
    hasWholeBody(response).then((isWhole) => {
      machine.droppedStream = !isWhole
      this.work.check()
    })
  }

  #cutOff(error: StatusError, begun: boolean): void {
    this.expiry = error
    for (const listener of this.#cutListeners ?? []) attempt(this, () => listener(error))
    this.machine.deadline.abort(error)
    attempt(this, () => keepRunning(this.adapter, this.work))
    for (const abort of [abortRequestSignal, abortInnerSignal]) {
      this.tryTo(() => this.runAbort(() => abort(this.request, error), error))
    }
    this.tryTo(() => this.runAbort(() => this.node && abortNodeSignal(this.node.incoming, error), error))
    if (!begun) timeoutResponse(this, error).then((answer) => this.#deliver(answer, false))
    else if (!this.#isWatched) this.tryTo(() => breakConnection(this.node))
  }

  #deliver(response: Response, seesEnd: boolean): void {
    if (this.#relay) this.#relay(response)
    else this.#send(this.#idleLimit?.pass(response, seesEnd) ?? response)
  }
}

/** Each is added to a request when its options call for it. `Overload` is first, since a refused request needs no other. */
const FEATURES: readonly FeatureKind<WebHost>[] = [Overload, Budget, StreamLimits, UploadLimits, Heartbeat, Diagnoser]
