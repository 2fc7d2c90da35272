// What Curfew's other packages share. The `curfew` package does not export it, and it may change in any release.

export { hasBody } from './connection/connection.ts'
export { serveRequest } from './request/watch-request.ts'
