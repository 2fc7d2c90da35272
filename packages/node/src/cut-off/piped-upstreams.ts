import { ClientRequest, type IncomingMessage } from 'node:http'
import { Readable } from 'node:stream'

// A proxy pipes the request into its call to the upstream, which proves whose call that is. Left open after the limit,
// the call would hold its socket for good: the upstream may never answer, and the proxy reads no answer that is late.

const UPSTREAMS: unique symbol = Symbol('curfew.upstreams')
type Piping = IncomingMessage & { [UPSTREAMS]?: ClientRequest[] }

/** Notes each `node:http` call that `req` is piped into. Node itself forgets a destination once the body has ended. */
export function noteUpstreams(req: IncomingMessage): void {
  if (req.pipe === Readable.prototype.pipe) req.pipe = pipe as IncomingMessage['pipe']
}

function pipe(this: Piping, ...args: Parameters<Readable['pipe']>): unknown {
  const [destination] = args
  if (destination instanceof ClientRequest) this[UPSTREAMS] = [...(this[UPSTREAMS] ?? []), destination]
  return Readable.prototype.pipe.apply(this, args)
}

/** Fails the calls that `req` was piped into. One that is complete is left alone, as Node marks it destroyed. */
export function closeUpstreams(req: Piping, reason: Error): void {
  for (const upstream of req[UPSTREAMS] ?? []) upstream.on('error', () => {}).destroy(reason)
}
