// What Curfew's other packages share. The `curfew` package does not export it, and it may change in any release.
export { BodyProgress } from './body-progress.ts'
export { parseHeaderName, writeBudget } from './budget-header.ts'
export { channels } from './events.ts'
export { IdleTimer } from './idle-timer.ts'
export { parseLimit } from './settings.ts'
