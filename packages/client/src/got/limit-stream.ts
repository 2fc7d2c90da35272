import { getEventListeners } from 'node:events'
import type { IncomingMessage } from 'node:http'
import { shortLived, tapEmit } from '@curfew/core/internal'
import type { Options, Request } from 'got'
import { followMessage } from '../follow-message.ts'
import type { HttpCall } from '../http-call.ts'
import { chooseDestroyError } from '../private-members.ts'
import { type Details, explain, runErrorHooks } from './errors.ts'
import { replaceSignal, restoreSignal } from './replace-signal.ts'

/** Starts a call that is a stream, and ends it, or the stream that retries it, with `call`. */
export function limitStream(call: HttpCall, options: Options, start: () => Request): Request {
  const controller = replaceSignal(call, options)
  // The stream waits here, unsent, for the turn in which it fails.
  if (call.refused) options.hooks.beforeRequest = [() => new Promise(() => {})]
  const first = start()
  if (getEventListeners(controller.signal, 'abort').length === 0) restoreSignal(options, controller)
  let latest = first
  const stop = (): void => {
    // Between two attempts there is no stream to tell, and the next one is stopped as soon as it is made.
    if (!call.aborted || call.abortedByCaller || latest.destroyed) return
    latest.destroy(explain(call, call.reason, detailsOf(latest)) as Error)
    controller.abort(call.reason)
  }
  const follow = (stream: Request): void => {
    latest = stream
    chooseDestroyError(stream, (given, wrapped) => {
      if (!call.aborted || call.abortedByCaller) return wrapped
      return (runErrorHooks(call, given, detailsOf(stream)) as Promise<Error> | undefined) ?? given
    })
    followBody(call, stream)
    for (const event of ['end', 'close']) stream.once(event, () => stream === latest && call.finish())
    // A stream is retried by its caller, as a new stream that no handler sees. got allows one listener for that.
    tapEmit(stream, (emit, event, args) => {
      if (event === 'retry') {
        const create = args[2] as (options: unknown) => Request
        args[2] = shortLived((options: unknown) => {
          follow(create(options))
          stop()
          return latest
        })
      }
      return emit(event, ...args)
    })
  }
  follow(first)
  call.watch((reason) => {
    if (call.refused) return void setImmediate(stop)
    if (!call.abortedByCaller) return stop()
    controller.abort(reason)
    // Up to got 14, a signal that a handler has set would stop nothing.
    process.nextTick(() => latest.destroy(reason as Error))
  })
  return first
}

function detailsOf(request: Request): Details {
  const { options, response, timings } = request
  return { options, request, response, timings }
}

function followBody(call: HttpCall, stream: Request): void {
  let message: IncomingMessage | undefined
  stream.on('request', (req) =>
    req.prependOnceListener('response', (response: IncomingMessage) => (message = response)),
  )
  // Unlike the one above, this event is for the final response alone. Nobody may be listening after it.
  stream.once('response', () => {
    stream.on('error', () => {})
    if (message) followMessage(call, message)
  })
}
