import type { IncomingMessage } from 'node:http'
import type { Readable } from 'node:stream'
import { BodyProgress } from '@curfew/core/internal'
import type { HttpCall } from './http-call.ts'

/** A `node:http` response, or the stream that another transport gives in its place. */
type Message = Readable & Partial<Pick<IncomingMessage, 'socket' | 'complete'>>

/** Finishes `call` when the last byte of `message` has arrived, whether or not anyone reads it. */
export function followMessage(call: HttpCall, message: Message): void {
  const { socket } = message
  const arrived = (): void => {
    call.finish()
    if (message.readableFlowing || message.readableEnded) return
    // Node frees the socket only when the body has been read, and until then it would hold the process.
    socket?.unref()
    message.prependOnceListener('end', () => socket?.ref())
  }
  if (message.complete) {
    arrived()
    return
  }
  // From here on the socket holds the process, for as long as it is being read.
  call.unref()
  const progress = new BodyProgress(message, arrived)
  const { idle } = call.settings
  progress.limitIdle(idle, () => call.timeOut(idle, 'idle'))
  message.once('close', () => progress.stop())
}
