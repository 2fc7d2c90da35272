import { overlay } from '@curfew/core/internal'
import type { Exchange } from '@curfew/node'
import type { Args } from './internal.ts'

const METHODS = [
  'send',
  'code',
  'status',
  'header',
  'headers',
  'removeHeader',
  'type',
  'redirect',
  'serializer',
  'trailer',
  'hijack',
  'callNotFound',
]

/** The reply's private state, and the value that the answer starts from. */
const FRESH: Record<string, () => unknown> = {
  'fastify.reply.headers': () => ({}),
  'fastify.reply.isError': () => false,
  'fastify.reply.isRunningOnErrorHook': () => false,
  'fastify.reply.nextErrorHandler': () => undefined,
  'fastify.reply.serializer': () => null,
  'fastify.reply.trailers': () => null,
}

/** With `sent` true, a handler's rejection and a stream's error go nowhere but to these lines of Fastify's log. */
const LATE = /^(Promise errored, but reply\.sent|response terminated with an error)/

/** Splits a cut-off reply in two: to abandoned code it is sent already, and to the error path it is as new. */
export function guardReply(exchange: Exchange<Args>): void {
  const [, reply] = exchange.args
  const { log, raw, send, statusCode } = reply

  // Fastify changes these directly, as when a body fails late, and so does a method that was bound earlier.
  for (const key of Object.getOwnPropertySymbols(reply)) {
    const fresh = FRESH[key.description ?? '']
    if (fresh === undefined) continue
    const values = [fresh(), fresh()]
    overlay(
      reply,
      key,
      () => values[Number(exchange.abandoned)],
      (value) => (values[Number(exchange.abandoned)] = value),
    )
  }

  reply.send = (payload) => {
    // This is how an error handler's throw arrives. An error that comes with a status is an answer.
    const hasStatus =
      payload instanceof Error && ('statusCode' in payload || 'status' in payload || raw.statusCode !== statusCode)
    if (!(payload instanceof Error) || hasStatus) return send.call(reply, payload)
    exchange.report(payload)
    return reply
  }
  exchange.guard(reply, METHODS)

  // Fastify asks this before each hook and before the handler, so none of them starts late.
  overlay(reply, 'sent', () => exchange.abandoned || raw.writableEnded)

  const sort = (level: 'warn' | 'error', args: Parameters<typeof log.warn>): void => {
    const error = args[0] instanceof Error ? args[0] : args[0]?.err
    // Plugins also log the reason that we close their streams with.
    if (LATE.test(String(args[1])) || (error === exchange.deadline.reason && exchange.abandoned)) exchange.report(error)
    else log[level](...args)
  }
  reply.log = new Proxy(log, {
    get: (_, name) =>
      name === 'warn' || name === 'error'
        ? (...args: Parameters<typeof log.warn>) => sort(name, args)
        : Reflect.get(log, name),
  })
}
