import type { Readable } from 'node:stream'
import { tapEmit } from '@curfew/node/adapter'
import type { ArgumentsHost, ExecutionContext, NestInterceptor, VersioningOptions } from '@nestjs/common'
import { type AbstractHttpAdapter, type ModulesContainer, NestApplicationContext } from '@nestjs/core'
import { ContextUtils } from '@nestjs/core/helpers/context-utils.js'
import { ExecutionContextHost } from '@nestjs/core/helpers/execution-context-host.js'
import { InterceptorsConsumer } from '@nestjs/core/interceptors/interceptors-consumer.js'
import { PipesConsumer } from '@nestjs/core/pipes/pipes-consumer.js'
import { RouterExecutionContext } from '@nestjs/core/router/router-execution-context.js'
import { RouterExplorer } from '@nestjs/core/router/router-explorer.js'
import { RouterProxy } from '@nestjs/core/router/router-proxy.js'

// What this package uses of Nest that is not public. A global interceptor would be public, but it sits outside the app's
// own, where they never see the timeout, and it changes how `@Sse()` fails and costs a third of a bare request. So six
// methods are wrapped, once, and two more because nothing says which version or host a route is for.
// A test fails by name when one goes.

export type Route = (request: object, response: object, next?: unknown) => Promise<unknown>

/** A route's exception filters, with Nest's default behind them. */
export interface Filters {
  next(error: unknown, host: ArgumentsHost): void
  /** Returns whether one of the app's own filters took the error. */
  invokeCustomFilters(error: unknown, host: ArgumentsHost): boolean
}

/** One call of a handler, on any transport, after its guards. */
export interface Invocation {
  interceptors: NestInterceptor[]
  args: unknown[]
  instance: object
  handler: object
  type: string
  /** Runs the pipes and then the handler. */
  start(): Promise<unknown>
  /** Has Nest run `interceptors` around `start`. */
  proceed(interceptors: NestInterceptor[], start: () => Promise<unknown>): Promise<unknown>
}

export interface Hooks {
  /** Replaces all that Nest runs for an HTTP route, from its guards to its response. */
  route(run: Route, instance: object, handler: object): Route
  /** Replaces a route or a middleware with its filters. `join` is Nest's way to put the two together. */
  proxy(run: Route, filters: Filters, join: (run: Route, filters: Pick<Filters, 'next'>) => Route): Route
  /** Replaces a route with the check of its host or version, which `apply` makes. The last two come with a version's. */
  select(route: Route, apply: (route: Route) => Route, versioning?: VersioningOptions, version?: unknown): Route
  /** Replaces the filters that take the errors of the platform's own middleware and hooks. */
  filters(filters: Filters): Pick<Filters, 'next'>
  invoke(invocation: Invocation): Promise<unknown>
  /** Replaces what a pipe or a parameter decorator gives. Called within `Invocation.start`, before it returns. */
  argument(value: unknown): unknown
}

const WRAPPED = Symbol.for('curfew.wrapped')

// biome-ignore lint/suspicious/noExplicitAny: the arguments are named where each method is wrapped
type Around = (own: (...args: any[]) => any, args: any[], self: unknown) => unknown

/** Replaces a method with `around`, which gets the original bound to its object. */
function wrap(type: { name: string; prototype: object }, name: string, around: Around): void {
  const own = Reflect.get(type.prototype, name)
  if (typeof own !== 'function') {
    throw new Error(
      `Curfew: this version of Nest is not supported: it has no ${type.name}.prototype.${name}. Upgrade Curfew, or use a version of Nest that it supports.`,
    )
  }
  Reflect.set(type.prototype, name, function (this: unknown, ...args: unknown[]) {
    return around(own.bind(this), args, this)
  })
}

/** Must run before the app registers its routes. A second call does nothing, from whichever installed copy. */
export function wrapNest(hooks: Hooks): void {
  if (WRAPPED in RouterProxy) return
  Object.assign(RouterProxy, { [WRAPPED]: true })
  wrap(RouterExecutionContext, 'create', (own, args) => hooks.route(own(...args), args[0], args[1]))
  wrap(RouterProxy, 'createProxy', (own, [run, filters]) => hooks.proxy(run, filters, own))
  wrap(RouterProxy, 'createExceptionLayerProxy', (own, [run, filters]) => own(run, hooks.filters(filters)))
  wrap(RouterExplorer, 'applyHostFilter', (own, [host, route]) => hooks.select(route, (inner) => own(host, inner)))
  wrap(RouterExplorer, 'applyVersionFilter', (own, [router, metadata, route]) => {
    const version = metadata.methodVersion || metadata.controllerVersion
    return hooks.select(route, (inner) => own(router, metadata, inner), metadata.versioningOptions, version)
  })
  wrap(InterceptorsConsumer, 'intercept', (own, [interceptors, args, instance, handler, start, type]) => {
    const proceed: Invocation['proceed'] = (list, first) => own(list, args, instance, handler, first, type)
    return hooks.invoke({ interceptors, args, instance, handler, type, start, proceed })
  })
  wrap(PipesConsumer, 'apply', (own, args) => hooks.argument(own(...args)))
  wrap(ContextUtils, 'getCustomFactory', (own, args) => {
    const extract = own(...args)
    return (...from: unknown[]) => hooks.argument(extract(...from))
  })
}

/** An HTTP app, a microservice, or a plain context. */
export interface App {
  close(...args: unknown[]): Promise<void>
  /** Runs each provider's `onModuleDestroy`. On a signal, Nest 10 and 11 call this without `close`. */
  callDestroyHook(): Promise<void>
  getHttpAdapter?(): AbstractHttpAdapter
  getMicroservices?(): App[]
  container: { getModules(): ModulesContainer }
  /** A microservice's transport. Nest 10 has it as `server`. */
  serverInstance?: TransportServer
  server?: TransportServer
}

/**
 * Calls `listener` with each app that is being made, before it has any handlers. Nest runs the shutdown hooks in the order
 * of its modules, so no public one is sure to come first, and a microservice closes its transport before any of them.
 */
export function onEachApp(listener: (app: App) => void): void {
  wrap(NestApplicationContext, 'selectContextModule', (own, args, app) => {
    listener(app as App)
    return own(...args)
  })
}

export type MessageHandler = ((...args: unknown[]) => unknown) & { isEventHandler?: boolean }

/** A microservice's transport, with the clients through which three of Nest's own take messages. */
export interface TransportServer {
  transportId?: unknown
  addHandler(pattern: unknown, handler: MessageHandler, ...rest: unknown[]): void
  close(): unknown
  grpcClient?: { tryShutdown(done: () => void): void } | null
  /** Redis. */
  subClient?: { unsubscribe(): Promise<unknown>; punsubscribe(): Promise<unknown> } | null
  /** NATS, from Nest 11 on. */
  subscriptions?: { drain(): Promise<unknown> }[]
}

/** The context that Nest makes for guards and interceptors. */
export function contextOf({ args, instance, handler, type }: Invocation): ExecutionContext {
  const context = new ExecutionContextHost(args, instance.constructor as never, handler as never)
  context.setType(type)
  return context
}

/** Where `@RouteConfig` writes, whose package an app on Express lacks. Nest gives this to Fastify as a route's `config`. */
export const ROUTE_CONFIG = '__fastify_route_config__'

/** What `@Get` and its like write on a method. */
export const ROUTE_PATH = 'path'

export type GrpcKind = 'unary' | 'clientStream' | 'serverStream' | 'bidi'

interface GrpcLayer {
  handler?: { type?: GrpcKind }
  nextCall?: GrpcLayer
}

/**
 * `handler.type`, beneath a grpc-js call's `call` and each server interceptor's `nextCall`. Nothing public says whether
 * the response is a stream: Nest has one decorator for both, and grpc-js makes every call writable.
 */
export function grpcKindOf(call: object): GrpcKind | undefined {
  let layer = (call as { call?: GrpcLayer }).call
  while (layer && !layer.handler) layer = layer.nextCall
  return layer?.handler?.type
}

/** `sendStatus`, on a grpc-js call's `call`. Nest keeps the callback of a call with one response to itself. */
export function sendGrpcStatus(call: object, { code, message }: { code: number; message: string }): void {
  ;(call as { call?: { sendStatus?(status: object): void } }).call?.sendStatus?.({ code, details: message })
}

/**
 * The `error` listener that Nest adds last to a two-way call, before the handler runs. It passes the response's error on
 * to the requests, and on Nest 11.2 throws if those ended before the handler returned. This takes it off for an error
 * that comes after their end, while `isOurs()`.
 */
export function spareEndedRequests(call: Readable, isOurs: () => boolean): void {
  // The first is grpc-js's own, which sends the status.
  const listener = call.listeners('error').slice(1).at(-1) as (() => void) | undefined
  if (listener === undefined) return
  tapEmit(call, (emit, event, args) => {
    if (event === 'error' && call.readableEnded && isOurs()) call.off('error', listener)
    return emit(event, ...args)
  })
}
