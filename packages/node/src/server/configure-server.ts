import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { Duration } from '@curfew/core'
import { checkKeys, invalid, parseLimit, tapEmit } from '@curfew/core/internal'
import { oneOf } from '@curfew/exchange'
import { isBodyPending } from '../connection/connection.ts'
import { restartChecks } from '../private-members.ts'
import { findNodeExchange } from '../request/watch-request.ts'
import { UploadWatch } from '../transfer/upload-watch.ts'
import { watchUnseen } from './with-timeout.ts'

export interface ServerOptions {
  behind?: ProxyName | undefined
  /** For receiving a whole request, unless its route has `upload.total`. Default: the server's own, or else 300 s. */
  requestTimeout?: Duration | false | undefined
  /** For receiving the headers. Default: the server's own, or `requestTimeout` if that is less. */
  headersTimeout?: Duration | false | undefined
  /** For an idle connection between requests. Default: 5 s above the proxy's, or else the server's own. */
  keepAliveTimeout?: Duration | false | undefined
  /** For silence on the socket, which also cuts a slow handler without a response. Default: none. */
  socketTimeout?: Duration | false | undefined
  /** How often Node checks `headersTimeout`. Default: a quarter of it, and at most 1 s. */
  checkInterval?: Duration | undefined
}

const KEYS = ['behind', 'requestTimeout', 'headersTimeout', 'keepAliveTimeout', 'socketTimeout', 'checkInterval']

/** The request limit that Curfew enforces in Node's place, for each configured server. */
export const requestLimits: WeakMap<object, number> = new WeakMap()

/**
 * Fits a `node:http` or `node:https` server's timeouts to one another and to the proxy, and takes over its
 * `requestTimeout`, so that one route may exceed it. A second call replaces the first. Throws before changing anything.
 */
export function configureServer<S extends Server>(server: S, options: ServerOptions = {}): S {
  const proxy = checkServer(server, options, KEYS)
  const limit = (name: Exclude<keyof ServerOptions, 'behind'>, fallback: number): number => {
    const value = options[name]
    if (value === undefined) return fallback
    const ms = parseLimit(value, name)
    if (ms < 2 ** 31 - 1000 || (ms === Infinity && name !== 'checkInterval') || name === 'requestTimeout') return ms
    throw invalid(name, value, 'a duration below 24 days')
  }
  const request = limit('requestTimeout', server.requestTimeout || (requestLimits.get(server) ?? 300_000))
  const headers = limit('headersTimeout', Math.min(server.headersTimeout || 60_000, request))
  const keepAlive = limit('keepAliveTimeout', proxy ? proxy.keepAlive + 5000 : server.keepAliveTimeout)
  const socket = limit('socketTimeout', Infinity)
  const interval = limit('checkInterval', Math.min(headers / 4, 1000))
  if (headers > request) {
    throw invalid(
      'headersTimeout',
      options.headersTimeout,
      `at most requestTimeout (${request} ms), which includes the time for the headers`,
    )
  }
  if (interval > headers) {
    throw invalid(
      'checkInterval',
      options.checkInterval,
      `at most headersTimeout (${headers} ms), or that limit is checked too rarely`,
    )
  }
  if (proxy && keepAlive <= proxy.keepAlive) {
    const accepted = `more than ${options.behind}'s ${proxy.keepAlive} ms, or it will reuse a closing connection (502)`
    throw invalid('keepAliveTimeout', options.keepAliveTimeout, accepted)
  }

  Object.assign(server, {
    requestTimeout: 0,
    headersTimeout: forNode(headers),
    keepAliveTimeout: forNode(keepAlive),
    timeout: forNode(socket),
    connectionsCheckingInterval: forNode(interval),
  })
  if (server.listening) restartChecks(server, createServer())
  if (!requestLimits.has(server)) takeOver(server)
  requestLimits.set(server, request)
  return server
}

/** Checks the arguments that `configureServer` and `explainTimeouts` share, and returns the proxy's limits. */
export function checkServer(
  server: Server,
  options: Pick<ServerOptions, 'behind'>,
  keys: string[],
): (typeof PROXIES)[ProxyName] | undefined {
  if (typeof server?.headersTimeout !== 'number' || typeof server.listeners !== 'function') {
    throw invalid(
      'server',
      server?.constructor?.name ?? server,
      "a node:http or node:https server, such as Fastify's app.server",
    )
  }
  checkKeys('options', options, keys)
  const { behind } = options
  return behind === undefined ? undefined : PROXIES[oneOf(behind, 'behind', Object.keys(PROXIES) as ProxyName[])]
}

/** Node takes whole milliseconds, and 0 for no limit. */
function forNode(ms: number): number {
  return ms === Infinity ? 0 : Math.ceil(ms)
}

function takeOver(server: Server): void {
  // A listener on `checkContinue` would stop Node from answering `Expect: 100-continue` itself.
  tapEmit(server, (emit, event, args) => {
    if (event === 'request' || event === 'checkContinue' || event === 'checkExpectation') {
      limitBody(args[0] as IncomingMessage, args[1] as ServerResponse, requestLimits.get(server) ?? Infinity)
    }
    return emit(event, ...args)
  })
}

function limitBody(req: IncomingMessage, res: ServerResponse, limit: number): void {
  if (limit === Infinity || !isBodyPending(req) || UploadWatch.has(req)) return
  new UploadWatch(req, res, limit, (error) => {
    // A request that no adapter has seen is answered and guarded all the same.
    if (!findNodeExchange(req)) watchUnseen(req, res)
    // This limit is the server's, so it holds in a dry run too.
    findNodeExchange(req)?.machine.expire(error, true)
  })
}

export type ProxyName = 'heroku' | 'cloudflare' | 'alb' | 'nginx' | 'approuter'

interface ProxyLimits {
  /** How long it waits for the response's first byte. */
  firstByte: number
  /** How long a silence it bears after that. */
  silence: number
  /** How long it keeps an idle connection to the server. The server must keep it longer. */
  keepAlive: number
}

/** Each proxy's defaults in milliseconds, from its documentation. */
const PROXIES: Record<ProxyName, ProxyLimits> = {
  heroku: { firstByte: 30_000, silence: 55_000, keepAlive: 90_000 },
  cloudflare: { firstByte: 125_000, silence: 125_000, keepAlive: 900_000 },
  alb: { firstByte: 60_000, silence: 60_000, keepAlive: 60_000 },
  nginx: { firstByte: 60_000, silence: 60_000, keepAlive: 60_000 },
  // The approuter keeps a connection for 4 s, but on Cloud Foundry the platform's router stands between it and the server.
  approuter: { firstByte: 30_000, silence: 30_000, keepAlive: 90_000 },
}
