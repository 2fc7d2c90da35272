import { ClientRequest, type IncomingMessage } from 'node:http'
import { Readable } from 'node:stream'
import { contextDeadline, isShielded } from '@curfew/context'
import { isBodyPending } from '../connection/connection.ts'

// A proxy pipes the request into its call to the upstream, which proves whose call that is. Left open after the limit,
// the call would hold its socket for good: the upstream may never answer, and the proxy reads no response that is late.

const PIPES: unique symbol = Symbol('curfew.pipes')
type Piping = IncomingMessage & { [PIPES]?: { destination: unknown; isShielded: boolean }[] }

/** Notes what `req` is piped into. Node itself forgets a destination once the body has ended. */
export function noteUpstreams(req: IncomingMessage): void {
  if (req.pipe === Readable.prototype.pipe) req.pipe = pipe as IncomingMessage['pipe']
}

function pipe(this: Piping, ...args: Parameters<Readable['pipe']>): unknown {
  const [destination] = args
  const deadline = contextDeadline()
  const noted = { destination, isShielded: isShielded(deadline) }
  this[PIPES] = [...(this[PIPES] ?? []), noted]
  if (noted.isShielded) deadline?.onAbort((reason) => close(destination, reason as Error))
  return Readable.prototype.pipe.apply(this, args)
}

/** Whether a shield is reading the body, which has arrived whole. A body that is still arriving ends with its request. */
export function feedsShield(req: Piping): boolean {
  return req[PIPES]?.some((each) => each.isShielded) === true && !isBodyPending(req)
}

/** Fails the `node:http` calls that `req` was piped into. Those of a shield go on if they have the whole body. */
export function closeUpstreams(req: Piping, reason: Error): void {
  for (const each of req[PIPES] ?? []) if (!each.isShielded || isBodyPending(req)) close(each.destination, reason)
}

/** A call that is complete is left alone, as Node marks it destroyed. */
function close(destination: unknown, reason: Error): void {
  if (destination instanceof ClientRequest) destination.on('error', () => {}).destroy(reason)
}
