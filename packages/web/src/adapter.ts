// What an adapter for a fetch-style framework can import. It is experimental: see docs/internals/adapters.md.
export * from '@curfew/context/adapter'
export type { StatusError, WebAdapter, WebExchange, WebStep } from './contract.ts'
export { parseOptions } from './options.ts'
export { findExchange, watchRequest } from './web-transport.ts'
