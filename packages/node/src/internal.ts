// What Curfew's other packages share. The `curfew` package does not export it, and it may change in any release.

export { channels } from './observing/events.ts'
export { parseHeaderName, writeBudget } from './options/budget-header.ts'
export { parseLimit } from './options/settings.ts'
export { BodyProgress } from './transfer/body-progress.ts'
export { IdleTimer } from './transfer/idle-timer.ts'
