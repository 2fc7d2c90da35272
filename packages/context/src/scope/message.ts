import { TimeoutError } from '@curfew/core'
import { choices, closeSource, isDisconnect } from '@curfew/core/internal'
import { type Settings, type State, StreamWatch, stacklessTimeout } from '@curfew/exchange'
import { contextDeadline } from '../ambient/ambient.ts'
import type { BaseExchange } from './contract.ts'
import { type JobReporting, JobScope } from './job-scope.ts'
import type { Scope } from './scope.ts'

/** A caller that cancels this many ms before the end of its budget is taken to have timed out, by its own clock. */
const SLACK = 25

/** How a framework carries a message that is no HTTP request, such as an RPC call or a GraphQL field. */
export interface MessageAdapter extends JobReporting {
  /** The message is being cut off. At a timeout this runs before the abort, whose listeners may respond. */
  guard?(reason: unknown): void
  /** The message has been cut off, by a limit or by any abort but a disconnect. Fail its caller. */
  fail(reason: unknown): void
  /** Asked before `stream.idle` passes. True says that the response is still going out. */
  isSending?(): boolean
}

/** One message under a deadline, as an adapter sees it. */
export interface MessageExchange extends BaseExchange {
  /** Whether the response is a stream that has begun, and has neither ended nor been cut off. */
  readonly responding: boolean
  readonly clientLeft: boolean
  /** Starts the limits. The caller's own `budget`, in ms, covers a whole stream. With no time left, it calls `fail`. */
  start(budget?: number): void
  /** The response stream has begun, which ends `timeout` and starts the `stream` limits. */
  beginResponse(): void
  /** The handler has written to the stream. `hasMoved` is false if that only lengthens a queue. */
  noteChunk(hasMoved: boolean): void
  /** The caller has cancelled the message. */
  disconnect(): void
  /** A shutdown has waited `grace` ms for the message, which times out now, even in a dry run. */
  shutDown(grace: number): void
  /** The handler has ended its response. */
  end(): void
}

/**
 * Puts a message under a deadline of its own. Call `start` on the result. A message that is part of a `request` ends with
 * that, and has its dry run and its ambient deadline unless `settings` say otherwise.
 */
export function watchMessage(adapter: MessageAdapter, settings: Settings, request?: BaseExchange): MessageExchange {
  const inherited: Settings = {
    // A message does not get the app's options, so it follows that switch as a job does.
    ignoreAbortErrors: !choices().throwsAbortErrors,
    ...(request?.settings.enforce === false && { enforce: false }),
  }
  const ambient = settings.ambient ?? (request && request.deadline === contextDeadline() ? true : undefined)
  return new Message(adapter, { ...inherited, ...settings, ambient }, request as Scope | undefined)
}

class Message extends JobScope implements MessageExchange {
  /** Without a request it has no HTTP method, so with `'reads'` it counts as one that may write. */
  readonly method: string
  readonly #adapter: MessageAdapter
  readonly #request: Scope | undefined
  #step: { end(): unknown } | undefined
  #stream: StreamWatch | undefined
  #budget = Infinity

  constructor(adapter: MessageAdapter, settings: Settings, request: Scope | undefined) {
    super(adapter, settings, request?.deadline)
    this.method = request?.method ?? ''
    this.#adapter = adapter
    this.#request = request
  }

  get responding(): boolean {
    return this.machine.state === 'responding'
  }

  get clientLeft(): boolean {
    return this.machine.clientLeft
  }

  start(budget = Infinity): void {
    const { machine } = this
    const adapter = this.#adapter
    // After a disconnect, the request's deadline has no abort left to tell of its limit with.
    this.#step = this.#request?.begin((error) => machine.expire(error))
    machine.deadline.onAbort((reason) => {
      if (isDisconnect(reason)) machine.alarm.unref()
      else if (!machine.over) {
        this.noteCancel()
        if (reason instanceof TimeoutError) this.expiry = reason
        adapter.guard?.(reason)
        adapter.fail(reason)
      }
    })
    if (machine.settings.stream && adapter.isSending)
      this.#stream = new StreamWatch(machine, () => !!adapter.isSending?.())
    this.#stream?.configure()
    machine.start()
    this.#budget = budget
    if (budget !== Infinity) machine.setEnd('budget', budget)
  }

  beginResponse(): void {
    // Work for a caller that has cancelled stays under `timeout`.
    if (!this.clientLeft) this.machine.headWritten()
  }

  noteChunk(hasMoved: boolean): void {
    this.#stream?.noteFirst()
    if (hasMoved) this.#stream?.touch()
  }

  disconnect(): void {
    const { machine } = this
    if (machine.over || machine.deadline.released) return
    if (machine.elapsed() + SLACK >= this.#budget) machine.expire(stacklessTimeout(this.#budget, 'budget'))
    machine.loseClient()
    this.#stream?.stop()
  }

  shutDown(grace: number): void {
    this.machine.expire(stacklessTimeout(grace, 'shutdown'))
  }

  override end(): void {
    this.#step?.end()
    super.end()
  }

  /** A message has no status, so its error handlers get the error as it is. */
  override forHandlers(error: unknown): unknown {
    return error
  }

  override onState(state: State): void {
    super.onState(state)
    if (state === 'responding') this.#stream?.begin()
    else this.#stream?.stop()
  }

  timeOut(error: TimeoutError, begun: boolean): void {
    this.expiry = error
    this.noteTimeout(error, begun)
    this.#adapter.guard?.(error)
    this.machine.deadline.abort(error)
    this.#adapter.fail(error)
  }

  discard(result: unknown): void {
    closeSource(result, this.deadline.reason)
  }
}
