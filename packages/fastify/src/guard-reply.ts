import { describe, type Exchange, findExchange, isCausedByAbort, overlay } from '@curfew/node/adapter'
import { type Args, checkReplyState, type Log, REPLY_STATE, type Reply } from './private-members.ts'

const METHODS =
  'send code status header headers removeHeader type redirect serializer trailer hijack callNotFound'.split(' ')

const awaitedLate = new WeakSet<object>()

/** Whether `error` is only the timeout that a late `return reply` or `await reply` has been given. */
export function isFromLateAwait({ args: [, reply], expiry }: Exchange<Args>, error: unknown): boolean {
  return error === expiry && awaitedLate.has(reply)
}

/** Splits a cut-off reply in two: to abandoned code it is sent already, and to the error handlers it is as new. */
export function guardReply(exchange: Exchange<Args>): void {
  const [, reply] = exchange.args
  const { raw, send, then, statusCode } = reply
  const split = new Set<symbol>()
  const splitState = (keep: boolean): void => {
    for (const key of Object.getOwnPropertySymbols(reply)) {
      const fresh = REPLY_STATE[key.description ?? '']
      if (!fresh || split.has(key)) continue
      split.add(key)
      const values = [keep ? Reflect.get(reply, key) : fresh(), fresh()]
      const side = (): number => Number(exchange.abandoned)
      overlay(
        reply,
        key,
        () => values[side()],
        (value) => (values[side()] = value),
      )
    }
  }
  checkReplyState(reply)
  splitState(false)

  reply.send = (payload) => {
    if (!(payload instanceof Error)) return send.call(reply, payload)
    // This is how an error handler's throw arrives. An error that comes with a status is meant as the response.
    if ('statusCode' in payload || 'status' in payload || raw.statusCode !== statusCode) send.call(reply, payload)
    else exchange.report(payload)
    splitState(true)
    return reply
  }
  exchange.guard(reply, METHODS)
  // biome-ignore lint/suspicious/noThenProperty: `await reply` would say that a dropped body was sent
  reply.then = (onSent, onError) => {
    if (!exchange.abandoned || !onError) return then.call(reply, onSent, onError)
    awaitedLate.add(reply)
    onError(exchange.expiry as Error)
  }
  // Fastify asks this before each hook and before the handler, so none of them starts late.
  const { get: isSent } = describe(reply, 'sent')
  overlay(reply, 'sent', () => exchange.abandoned || isSent?.call(reply))
  muteLog(exchange, (error) => exchange.abandoned && isCausedByAbort(error, exchange.expiry))
}

/** Fastify and its plugins log a stream that fails. This drops those lines where `isExpected` holds for the error. */
export function muteLog(
  { args: [, reply] }: Exchange<Args>,
  isExpected: (error: Error, level: string) => boolean,
): void {
  const { log } = reply
  reply.log = new Proxy(log, {
    get(_, name) {
      const member = Reflect.get(log, name)
      if (typeof member !== 'function' || name === 'constructor') return member
      // Called on the logger itself, which may have private fields.
      return (...args: Parameters<Log['warn']>) => {
        const error = args[0] instanceof Error ? args[0] : args[0]?.err
        const muted = (name === 'warn' || name === 'error') && error instanceof Error && isExpected(error, name)
        return muted ? undefined : member.apply(log, args)
      }
    },
    set: (_, name, value) => Reflect.set(log, name, value),
  })
}

// An async handler that returns `reply` leaves the rest to callbacks, and its promise says nothing of them. It resolves
// with the timeout response, and when the client disconnects it resolves at once on Fastify 4, and never on 5.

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
