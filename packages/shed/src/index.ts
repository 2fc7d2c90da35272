// What Curfew's transports share. The `curfew` package does not export it, and it may change in any release.
export { Overload } from './overload.ts'
