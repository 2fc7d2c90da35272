import { setTimeout as sleep } from 'node:timers/promises'
import { promiseWithTimeout } from '@curfew/core'
import { waitForCleanUp } from '@curfew/node'
import { callHook, type DrainSettings, type MessageExchange } from '@curfew/node/adapter'
import { defer, finalize, isObservable, throwError } from 'rxjs'
import { serverCallOf } from '../grpc/server-call.ts'
import { logger } from '../platform.ts'
import type { MessageHandler, TransportServer } from '../private-members.ts'
import { type Intake, intakeOf } from './intake.ts'

/** How often the shutdown looks at what is left, in milliseconds. */
const POLL = 10

/** How long the transport stays open after its last reply, which Nest has yet to write when the handler ends. */
const FLUSH = 100

const REFUSAL = { status: 'error', code: 'ECONNREFUSED', message: 'The service is shutting down' }

/** A message whose handler is running. */
interface Running {
  readonly context: unknown
  /** Whether its handler has a reply or an acknowledgement to send. */
  readonly needsTransport: boolean
  /** How many of its promise, its Observable and its gRPC call have yet to end. */
  parts: number
  /** Only with `@Timeout`. */
  exchange?: MessageExchange
}

/** By the argument that is made for one message alone. A raw gRPC handler may have only its call. */
const byArgument = new WeakMap<object, Running>()
const keyOf = (args: unknown[]): object => Object(args[1] ?? args[0])

/** Lets a shutdown end the message whose handler has `args`. */
export function noteExchange(args: unknown[], exchange: MessageExchange): void {
  const message = byArgument.get(keyOf(args))
  if (message) message.exchange = exchange
}

/** Follows the handlers of one microservice, from before their guards, so that a shutdown can wait for them. */
export class Microservice {
  readonly #server: TransportServer
  readonly #settings: DrainSettings
  readonly #intake: Intake
  readonly #running = new Set<Running>()
  #isStopping = false
  #isRefusing = false
  #repliedAt = 0
  #refused = 0
  #drained: Promise<void> | undefined

  constructor(server: TransportServer, settings: DrainSettings) {
    const { addHandler } = server
    this.#server = server
    this.#settings = settings
    this.#intake = intakeOf(server)
    // A proxy, because Nest chains the handlers of one event through a property that the handler itself reads.
    const watch = (handler: MessageHandler): MessageHandler =>
      new Proxy(handler, { apply: (_handler, self, args) => this.#handle(handler, self, args) })
    server.addHandler = (pattern, handler, ...rest) => addHandler.call(server, pattern, watch(handler), ...rest)
  }

  /**
   * Stops taking messages, waits for the handlers, and closes the transport. Runs once. Until `needed` resolves, the app's
   * own HTTP requests may send it messages, so it takes them for up to half of its time.
   */
  drain(needed?: Promise<unknown>): Promise<void> {
    this.#drained ??= this.#drain(needed)
    return this.#drained
  }

  async #drain(needed: Promise<unknown> | undefined): Promise<void> {
    const { delay, grace, cleanUp } = this.#settings
    const { stop, stopBy } = this.#intake
    const running = this.#running
    const end = performance.now() + grace
    await sleep(delay)
    if (needed) await promiseWithTimeout(needed, (grace - delay) / 2).catch(() => {})
    const hasStopped = this.#stopIntake()
    const hasReplied = (): boolean =>
      performance.now() > this.#repliedAt + FLUSH && ![...running].some((message) => message.needsTransport)
    // Only that stops its events. Any other stays open, since a handler that has timed out may yet acknowledge its message.
    const closesEarly = !stopBy && !stop

    await until(end, () => hasStopped() && hasReplied())
    if (closesEarly && hasReplied()) this.#close()
    await until(end, () => running.size === 0)
    this.#isRefusing ||= !stopBy && running.size > 0
    const timedOut = [...running].flatMap(({ exchange }) => exchange ?? [])
    for (const exchange of timedOut) exchange.shutDown(grace)

    const last = Math.min(performance.now(), end) + cleanUp
    await until(Math.max(last, performance.now() + POLL), hasReplied)
    if (closesEarly) this.#close()
    await until(last, () => running.size === 0)
    const abandoned = (await waitForCleanUp(Math.max(last - performance.now(), 0))) + running.size
    this.#close()
    if (this.#refused + timedOut.length + abandoned === 0) return
    logger.warn(
      `Shutting down: messages refused: ${this.#refused}; messages that timed out: ${timedOut.length}; ` +
        `handlers, shields and cancels abandoned: ${abandoned}. If the shutdown cut them short, raise delay, grace or cleanUp.`,
    )
  }

  /** Returns a function that says whether the transport has stopped. */
  #stopIntake(): () => boolean {
    let hasStopped = false
    this.#isStopping = true
    this.#isRefusing = this.#intake.refuses === true
    for (const message of this.#running) this.#stopBy(message)
    attempt(async () => {
      try {
        await this.#intake.stop?.(this.#server)
      } finally {
        hasStopped = true
      }
    })
    return () => hasStopped
  }

  #stopBy({ context }: Running): void {
    const { stopBy } = this.#intake
    if (stopBy) attempt(() => stopBy(context as never))
  }

  /** Nest closes the transport too, and then gets the outcome of this call. */
  #close(): void {
    const server = this.#server
    const closed = (async () => await server.close())()
    closed.catch(() => {})
    server.close = () => closed
  }

  async #handle(handler: MessageHandler, self: unknown, args: unknown[]): Promise<unknown> {
    const { acknowledges = false } = this.#intake
    // Nobody would hear that an event was refused, so it is handled.
    if (this.#isRefusing && !handler.isEventHandler) {
      this.#refused++
      return throwError(() => REFUSAL)
    }
    const message: Running = { context: args.at(-1), needsTransport: !handler.isEventHandler || acknowledges, parts: 0 }
    if (this.#isStopping) this.#stopBy(message)
    byArgument.set(keyOf(args), message)
    // A gRPC handler may return at once, and respond through its call later.
    const call = serverCallOf({ type: 'rpc', args })
    if (call && !call.cancelled) call.once('cancelled', this.#follow(message))
    const end = this.#follow(message)
    try {
      const result = await handler.apply(self, args)
      // Nest subscribes in this same turn, unless the caller has cancelled.
      return isObservable(result) ? defer(() => result.pipe(finalize(this.#follow(message)))) : result
    } finally {
      end()
    }
  }

  /** Counts `message` as running until the result is called. */
  #follow(message: Running): () => void {
    message.parts++
    this.#running.add(message)
    return () => {
      if (--message.parts === 0) this.#running.delete(message)
      if (message.needsTransport) this.#repliedAt = performance.now()
    }
  }
}

function attempt(step: () => unknown): void {
  callHook(step, logger.error)
}

/** Resolves when `isDone`, or at `time` by `performance.now()`. */
async function until(time: number, isDone: () => boolean): Promise<void> {
  while (!isDone() && performance.now() < time) await sleep(POLL)
}
