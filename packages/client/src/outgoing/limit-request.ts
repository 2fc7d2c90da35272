import type { ClientRequest, IncomingMessage } from 'node:http'
import { tapEmit } from '@curfew/core/internal'
import type { CallLimit } from './call-limit.ts'

/** Ends someone else's node:http request with `limit`. Its listeners hear one `error`, and then one `close`. */
export function limitRequest(request: ClientRequest, limit: CallLimit): void {
  let response: IncomingMessage | undefined
  let failure: Error | undefined
  /** The events that Curfew emits itself, so that Node's are kept back. */
  const muted = new Set<unknown>()

  if (!request.headersSent) {
    for (const [name, value] of limit.budgets((name) => request.getHeader(name))) request.setHeader(name, value)
  }

  // Not listeners: one on `response` would stop Node from discarding a response that nobody wants.
  tapEmit(request, (emit, event, args) => {
    if (muted.has(event)) return false
    if (failure && (event === 'error' || event === 'close')) muted.add(event)
    // A mock's socket may report a hang-up in place of the error that it was destroyed with.
    if (event === 'error' && failure && Object(args[0]).code === 'ECONNRESET') return emit(event, failure)
    if (event === 'socket' && !failure) limit.noteSent()
    else if (event === 'response') response = args[0] as IncomingMessage
    else if (event === 'close' || event === 'upgrade') limit.release()
    return emit(event, ...args)
  })

  const tell = (event: 'error' | 'close', ...args: unknown[]): void => {
    muted.delete(event)
    request.emit(event, ...args)
  }

  const breakBody = (body: IncomingMessage, error: Error): void => {
    // The reader of the body gets the error too, and may have left no listener on the request.
    request.on('error', () => {})
    try {
      // First, as for a broken socket. axios would otherwise fail at the response's `aborted`, which has no error.
      tell('error', error)
    } finally {
      body.destroy(error)
      request.destroy(error)
    }
  }

  // Node tells a queued request only when its turn comes, and a new one so soon that a retry loop would freeze the process.
  const refuse = (error: Error): void => {
    muted.add('error').add('close')
    request.destroy(error)
    setImmediate(() => {
      try {
        tell('error', error)
      } finally {
        tell('close')
      }
    })
  }

  // Node 20 shows a request that has no agent only once it has been sent.
  if (request.socket) limit.noteSent()
  limit.watch((error) => {
    if (request.destroyed || (response?.complete && request.writableEnded)) return
    failure = error
    // A kept-alive socket may be between owners, with no listener for the error that is about to come.
    request.socket?.on('error', () => {})
    if (response) breakBody(response, error)
    else if (request.socket) request.destroy(error)
    else refuse(error)
  })
}
