import {
  contextDeadline,
  isRehearsing,
  reportIgnored,
  requestOf,
  runAbort,
  runStep,
  runWithDeadline,
  Step,
} from '@curfew/context'
import { TimeoutError } from '@curfew/core'
import { choices, closeSource, isCausedByAbort, isDisconnect } from '@curfew/core/internal'
import { DEFAULT_LIMIT, isAmbient, limitOf, Machine, type Settings, type Transport } from '@curfew/exchange'
import type { Exchange } from '@curfew/node'
import { Call } from './call.ts'
import { logger } from './platform.ts'
import { contextOf, type Invocation } from './private-members.ts'
import { reportLateError } from './report-late-error.ts'

/** Carries one GraphQL field, microservice message or WebSocket message for its machine. Its answer is an exception. */
export class MessageTransport implements Transport {
  readonly method = ''
  readonly machine: Machine
  readonly call: Call
  /** Once cut: the exception that the handler's caller gets. */
  failure: Promise<unknown> | undefined
  readonly #type: string
  readonly #context: unknown
  #exception: unknown

  /** Call `start` next. `exchange` is the HTTP request that a field is part of. */
  constructor(invocation: Invocation, settings: Settings, exchange: Exchange | undefined) {
    const request = exchange?.deadline
    this.#type = invocation.type
    this.#context = contextOf(invocation)
    const machine = new Machine(
      this,
      isRehearsing(request) ? { enforce: false, ...settings } : settings,
      limitOf(settings, this.#context) ?? DEFAULT_LIMIT,
      request,
    )
    const { deadline } = machine
    // Where the request's deadline is the ambient one, the field's takes its place.
    const follows = settings.ambient === undefined
    // A message has no HTTP method, so with `'reads'` it counts as one that may write.
    const method = (exchange?.args[0] as { method?: string } | undefined)?.method ?? ''
    const isOn = follows ? request !== undefined && request === contextDeadline() : isAmbient(settings, method)
    this.machine = machine
    this.call = new Call(
      {
        deadline,
        get cutOff() {
          return machine.state === 'cut'
        },
        run: (fn) => (isOn ? runStep(new Step(deadline), fn) : follows ? fn() : runWithDeadline(undefined, fn)),
        discard: (result) => closeSource(result, deadline.reason),
        report: (error) => this.report(error),
      },
      (reason) => this.errorAtAbort(reason),
    )
  }

  /** Starts the limit. One that leaves no time sets `failure` at once. */
  start(): void {
    const { machine } = this
    machine.deadline.onAbort((reason) => {
      // A client that leaves aborts the signal, and the limit still passes. Any other abort ends the message.
      if (isDisconnect(reason)) machine.alarm.unref()
      else if (!machine.over) {
        machine.cut('timeout')
        this.#fail(reason)
      }
    })
    machine.start()
  }

  hasBegun(): boolean {
    return false
  }

  cutOff(error: TimeoutError): void {
    this.machine.deadline.abort(error)
    this.#fail(error)
  }

  runAbort(abort: () => void, reason?: Error): void {
    // A message does not get the module's options, so it follows that switch as a job does.
    runAbort({ ignoreAbortErrors: !choices().throwsAbortErrors, ...this.machine.settings }, abort, reason)
  }

  warn(line: string): void {
    logger.warn(line)
  }

  report(error: unknown): void {
    const { deadline, settings } = this.machine
    if (isCausedByAbort(error, deadline.reason, this.#exception)) reportIgnored(error, requestOf(deadline.reason))
    else reportLateError(settings, error, this.#context)
  }

  /** What interceptors and filters get for a message that `reason` has cut. */
  protected exceptionFor(reason: unknown): Promise<unknown> {
    return exceptionFor(this.#type, reason)
  }

  /** The error that ends the handler's Observable if the signal aborts in time, or nothing to spare it. */
  protected errorAtAbort(reason: unknown): unknown {
    return reason
  }

  #fail(reason: unknown): void {
    this.failure = this.exceptionFor(reason).then((exception) => {
      this.#exception = exception
      this.call.interrupt(exception)
      return exception
    })
  }
}

/** Each of Nest's transports hides any error but its own kind behind "Internal server error". */
async function exceptionFor(type: string, error: unknown): Promise<unknown> {
  if (!(error instanceof TimeoutError)) return error
  const { code, message } = error
  const payload = { status: 'error', code, message }
  try {
    if (type === 'rpc') return new (await import('@nestjs/microservices')).RpcException(payload)
    if (type === 'ws') return new (await import('@nestjs/websockets')).WsException(payload)
  } catch (failure) {
    logger.error(failure)
  }
  return Object.assign(error, { extensions: { code } })
}
