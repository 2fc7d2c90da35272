import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http'
import type { Server } from 'node:net'
import type { Deadline } from '@curfew/core'
import { overlay, warnOfMissing } from '@curfew/node/adapter'

// What this package uses of Fastify that is not public. A test fails by name when one goes.

// These types are structural, so that the Nest package needs none of Fastify's.
export type Log = Record<'warn' | 'error', (details: { err?: unknown }, message?: string) => void>
export type Request = {
  raw: IncomingMessage
  log: Log
  routeOptions: { url?: string; config: object }
  deadline?: Deadline
}
export interface Reply {
  raw: ServerResponse
  request: { raw: IncomingMessage }
  log: Log
  statusCode: number
  send(payload?: unknown): unknown
  then(onSent: () => void, onError: (error: Error) => void): void
  getHeaders(): OutgoingHttpHeaders | Record<string, unknown>
  hasHeader(name: string): boolean
  removeHeader(name: string): unknown
}
export type Args = [request: Request, reply: Reply]

export type Hook = (request: Request, reply: Reply, ...rest: unknown[]) => unknown
export const HOOKS = [
  'onRequest',
  'preParsing',
  'preValidation',
  'preHandler',
  'preSerialization',
  'onError',
  'onSend',
  'onResponse',
] as const
export type HookName = (typeof HOOKS)[number]

/** Fastify's own record of a route, which it reads anew for each request. */
export type RouteContext = { config: object; handler: Hook } & Record<HookName, Hook[] | null>

/** Fastify exports none of its symbols. */
function symbolOn(owner: object, description: string): symbol | undefined {
  return Object.getOwnPropertySymbols(owner).find((key) => key.description === description)
}

let contextKey: symbol | undefined

/** Nothing public lists all the hooks of a route, and `routeOptions` builds a new object at each access. */
export function routeContext(request: object): RouteContext {
  const context = contextKey && (request as Record<symbol, RouteContext>)[contextKey]
  if (context) return context
  contextKey = symbolOn(request, 'fastify.context')
  if (contextKey) return (request as Record<symbol, RouteContext>)[contextKey] as RouteContext
  throw new Error(
    'Curfew: this version of Fastify is not supported: its requests have no route context. Upgrade Curfew, or use a version of Fastify that it supports.',
  )
}

/** The servers that `app` listens with besides `app.server`. A plugin's instance inherits the list. */
export function otherServers(app: object | null): Server[] {
  if (app === null) return []
  const key = symbolOn(app, 'fastify.serverBindings')
  return key ? Reflect.get(app, key) : otherServers(Object.getPrototypeOf(app))
}

/** Adds `hook` ahead of the `onRequest` hooks that `app` has, for which `addHook` has no option. Call it before any route. */
export function addFirstHook(app: object, hook: unknown): void {
  const key = symbolOn(app, 'fastify.hooks')
  if (!key)
    throw new Error(
      'Curfew: this version of Fastify is not supported: its instances have no list of hooks. Upgrade Curfew, or use a version of Fastify that it supports.',
    )
  Reflect.get(app, key).onRequest.unshift(hook)
}

/**
 * Calls `listener` whenever a middleware under @fastify/middie calls `next`, which shows only as an assignment to `url`.
 * If the response has ended by then, middie stops and never calls `done`.
 */
export function onMiddieStep(req: IncomingMessage, listener: () => void): void {
  let { url } = req
  const set = (value: unknown): void => {
    url = value as string
    listener()
  }
  overlay(req, 'url', () => url, set)
}

/** Says that the `onError` hooks are over. Fastify would only when the last has called back, and until then `send` throws. */
export function leaveErrorHooks(reply: object): void {
  const key = symbolOn(reply, 'fastify.reply.isRunningOnErrorHook')
  if (key) Reflect.set(reply, key, false)
}

/**
 * The reply's state, which Fastify changes directly and by methods that were bound earlier, by its symbol's description.
 * Each gives the value of a new reply. Some are absent until first used.
 */
export const REPLY_STATE: Record<string, () => unknown> = {
  'fastify.reply.headers': () => ({}),
  'fastify.reply.isError': () => false,
  'fastify.reply.isRunningOnErrorHook': () => false,
  'fastify.reply.serializer': () => null,
  'fastify.reply.trailers': () => null,
  'fastify.reply.hijacked': () => false,
  // While this is unset, an error goes to the `onError` hooks first.
  'fastify.reply.nextErrorHandler': () => undefined,
}

/** The last of these is absent only from the replies of an app that has called `decorateReply`. */
const SET_ON_FIRST_USE = [
  'fastify.reply.hijacked',
  'fastify.reply.nextErrorHandler',
  'fastify.reply.isRunningOnErrorHook',
]

/** Warns of each symbol that every reply should have, and that `reply` lacks. */
export function checkReplyState(reply: object): void {
  const present = Object.getOwnPropertySymbols(reply).map((key) => key.description)
  for (const name of Object.keys(REPLY_STATE)) {
    if (present.includes(name) || SET_ON_FIRST_USE.includes(name)) continue
    warnOfMissing('Fastify', `symbol ${name}`, 'a late handler may change the timeout response')
  }
}
