import { subscribe } from 'node:diagnostics_channel'
import type { IncomingMessage } from 'node:http'

// A proxy whose upstream answers late sees that the response is over, and drops the upstream's without reading it, so
// that its socket never returns to the pool. All that links the two is that look, made as the upstream's head arrives.

/** The `node:http` response whose head has just arrived. */
let arriving: IncomingMessage | undefined
let subscribed = false

/** Starts to follow the arrival of upstream responses. A second call does nothing. */
export function watchUpstreams(): void {
  if (subscribed) return
  subscribed = true
  // Despite its name, this is published for the head, just before the `response` event.
  subscribe('http.client.response.finish', (message) => {
    arriving = (message as { response: IncomingMessage }).response
    // After the promise jobs that the event sets off, and before any other I/O.
    queueMicrotask(() => process.nextTick(() => (arriving = undefined)))
  })
}

/** Code has asked whether a cut-off response is over. If that was for an upstream that it then leaves unread, close it. */
export function closeDroppedUpstream(): void {
  if (arriving === undefined) return
  const upstream = arriving
  arriving = undefined
  setImmediate(() => upstream.readableFlowing === null && upstream.on('error', () => {}).destroy())
}
