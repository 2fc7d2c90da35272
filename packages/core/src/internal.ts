// What Curfew's other packages share. The `curfew` package does not export it, and it may change in any release.
export { callHook } from './call-hook.ts'
export { causesOf } from './causes.ts'
export { closeSource } from './close-source.ts'
export { type Gate, guardMembers, type Method } from './guard-members.ts'
export { dropBodyHeaders, guardResponse } from './guard-response.ts'
export { checkKeys, invalid } from './invalid.ts'
export { isAbortError, isCausedByAbort } from './is-caused-by-abort.ts'
export { describe, overlay } from './overlay.ts'
