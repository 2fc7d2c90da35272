// What Curfew's other packages share. The `curfew` package does not export it, and it may change in any release.

export { hasBody } from './connection/connection.ts'
export { channels } from './observing/events.ts'
export { parseHeaderName, readBudget, writeBudget } from './options/budget-header.ts'
export { DEFAULT_LIMIT, limitOf, parseLimit } from './options/settings.ts'
export { claimFailures, forgiveRejections } from './request/stray-rejections.ts'
export { serveRequest } from './request/watch-request.ts'
export { tapEmit } from './tap-emit.ts'
export { BodyProgress } from './transfer/body-progress.ts'
export { IdleTimer } from './transfer/idle-timer.ts'
