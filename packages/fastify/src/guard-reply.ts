import { describe, type Exchange, isCausedByAbort, overlay } from '@curfew/node/adapter'
import { type Args, checkReplyState, type Log, REPLY_STATE } from './private-members.ts'

const METHODS =
  'send code status header headers removeHeader type redirect serializer trailer hijack callNotFound'.split(' ')

const awaitedLate = new WeakSet<object>()

/** Whether `error` is only the timeout that a late `return reply` or `await reply` has been given. */
export function isFromLateAwait({ args: [, reply], expiry }: Exchange<Args>, error: unknown): boolean {
  return error === expiry && awaitedLate.has(reply)
}

/** Splits a cut-off reply in two: to abandoned code it is sent already, and to the error path it is as new. */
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
    // This is how an error handler's throw arrives. An error that comes with a status is an answer.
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
