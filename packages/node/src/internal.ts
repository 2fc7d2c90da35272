// What Curfew's other packages share. The `curfew` package does not export it, and it may change in any release.

export { hasBody } from './connection/connection.ts'
export { serverOf } from './private-members.ts'
export { noteBody } from './request/piped-sources.ts'
export { findNodeExchange, serveRequest } from './request/watch-request.ts'
export { drainApp, parseAppOptions } from './shutdown/drain.ts'
export type { DrainSettings } from './shutdown/shutdown.ts'
