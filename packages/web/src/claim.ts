import { currentDeadline, type RequestDeadline } from '@curfew/context'
import { TimeoutError } from '@curfew/core'
import type { WebHost } from './host.ts'
import type { NodeEnv } from './node-server.ts'

/** Shared between installed copies. */
const HOST: unique symbol = Symbol.for('curfew.web')
type Marked = { [HOST]?: WebHost }

/** What has last claimed a `Request`, or Node's response. */
export function hostOf(message: object): WebHost | undefined {
  return (message as Marked)[HOST]
}

/** Marks the request as that of `host`, and Node's response too unless it is another's. Returns `node` if it has. */
export function claim(host: WebHost, node: NodeEnv | undefined): NodeEnv | undefined {
  const earlier = hostOf(host.request)
  const owner = node ? hostOf(node.outgoing) : ambientHost()
  ;(host.request as Marked)[HOST] = host
  // An app has answered this request, as with a 404, and nobody will read that response.
  earlier?.closed(true)
  // A mounted app and `app.request` end with the outer request, and leave its socket alone.
  if (owner && owner !== earlier) {
    const unsubscribe = owner.onCutOff((error) => host.machine.expire(ownError(error)))
    // A timer keeps its request's context for good, and may start any number of inner requests.
    if (!node) host.machine.add({ onState: () => host.machine.waiting || unsubscribe() })
  } else if (node && !node.outgoing.headersSent) {
    ;(node.outgoing as Marked)[HOST] = host
    return node
  }
  return undefined
}

/** The request whose deadline is the ambient one. Nothing else leads to it from an inner request that has no `env`. */
function ambientHost(): WebHost | undefined {
  const transport = (currentDeadline() as Partial<RequestDeadline> | undefined)?.transport
  return transport && 'sendEarly' in transport ? (transport as unknown as WebHost) : undefined
}

/** An inner app sets its own `status` on its error, so it must not be given the outer request's. */
function ownError(outer: TimeoutError): TimeoutError {
  const error = new TimeoutError(outer.timeout, { phase: outer.phase, cause: outer })
  return Object.assign(error, { diagnosis: outer.diagnosis })
}
