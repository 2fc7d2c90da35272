import { findExchange } from '@curfew/node/adapter'
import type { Reply } from './private-members.ts'

// An async handler that returns `reply` leaves the rest to callbacks, and its promise says nothing of them. It resolves
// with the timeout answer, and when the client leaves it resolves at once on Fastify 4, and never on 5.

const withStep = new WeakSet<Reply>()

/** From now on, an `await` of `reply` has Curfew stop following the handler's promise. */
export function noticeAwait(reply: Reply): void {
  // biome-ignore lint/suspicious/noThenProperty: the reply is a thenable already
  reply.then = then
}

/** Whether the handler has left an ambient deadline to its callbacks, which must keep it for a while. */
export function keepsAmbient(reply: Reply): boolean {
  return withStep.has(reply)
}

function then(this: Reply, ...args: Parameters<Reply['then']>): void {
  const exchange = findExchange(this.request.raw)
  exchange?.unfollow()
  if (exchange?.settings.ambient) withStep.add(this)
  Object.getPrototypeOf(this).then.apply(this, args)
}
