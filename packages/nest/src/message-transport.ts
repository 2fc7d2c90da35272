import { TimeoutError } from '@curfew/core'
import {
  type Exchange,
  type MessageAdapter,
  type MessageExchange,
  type Settings,
  watchMessage,
} from '@curfew/node/adapter'
import { HandlerRun } from './handler-run.ts'
import { exceptionClassFor } from './optional-packages.ts'
import { logger } from './platform.ts'
import { contextOf, type Invocation } from './private-members.ts'
import { nameOf } from './route-settings.ts'
import { noteExchange } from './shutdown/microservice.ts'

/** Carries one GraphQL field, microservice message or WebSocket message. Its timeout response is an exception. */
export class MessageTransport implements MessageAdapter {
  readonly name: string
  readonly subject: unknown
  readonly exchange: MessageExchange
  readonly call: HandlerRun
  /** Once cut off: the exception that the handler's caller gets. */
  failure: Promise<unknown> | undefined
  readonly #type: string

  /** Start the exchange next. `request` is the HTTP request that a field is part of. */
  constructor(invocation: Invocation, settings: Settings, request?: Exchange) {
    this.#type = invocation.type
    this.name = nameOf(invocation.instance, invocation.handler)
    this.subject = contextOf(invocation)
    this.exchange = watchMessage(this, settings, request)
    noteExchange(invocation.args, this.exchange)
    this.call = new HandlerRun(this.exchange, (reason) => this.errorAtAbort(reason))
  }

  fail(reason: unknown): void {
    this.failure = this.exceptionFor(reason).then((exception) => {
      this.call.interrupt(exception)
      return exception
    })
  }

  log(error: unknown): void {
    logger.error(error)
  }

  warn(line: string): void {
    logger.warn(line)
  }

  /** What interceptors and filters get for a message that `reason` has cut. */
  protected exceptionFor(reason: unknown): Promise<unknown> {
    return exceptionFor(this.#type, reason)
  }

  /** The error that ends the handler's Observable if the signal aborts in time, or nothing to let it run. */
  protected errorAtAbort(reason: unknown): unknown {
    return reason
  }
}

/** Each of Nest's transports hides any error but its own kind behind "Internal server error". */
async function exceptionFor(type: string, error: unknown): Promise<unknown> {
  if (!(error instanceof TimeoutError)) return error
  const { code, message } = error
  const payload = { status: 'error', code, message }
  // By its cause, Curfew knows the exception again when an interceptor passes it on late.
  const caused = (exception: Error): Error =>
    Object.defineProperty(exception, 'cause', { value: error, writable: true, configurable: true })
  try {
    if (type === 'rpc' || type === 'ws') return caused(new (await exceptionClassFor(type))(payload))
  } catch (failure) {
    logger.error(failure)
  }
  return Object.assign(error, { extensions: { code } })
}
