// What an adapter for a framework on `node:http` or `node:http2` can import. It is experimental: see docs/internals/adapters.md.
export * from '@curfew/context/adapter'
export { parseOptions, type StatusError } from '@curfew/exchange'
export type { Adapter } from './adapter/adapter.ts'
export type { Exchange } from './adapter/exchange.ts'
export { hasBody } from './connection/connection.ts'
export { findExchange, serveRequest, watchRequest } from './request/watch-request.ts'
export { drainApp, parseAppOptions } from './shutdown/drain.ts'
export type { DrainSettings } from './shutdown/shutdown.ts'
