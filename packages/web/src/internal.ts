// The transport itself, shared with the adapters that build on it. It may change in any release.
export { reportSkippedStep } from '@curfew/context'
export { keptHeaders } from './answer.ts'
export { hasNativeBody } from './bun.ts'
export { handlerFailed } from './handler-failed.ts'
export type { Expiry, WebAdapter } from './host.ts'
export { parseWebOptions } from './options.ts'
export { linkCopy } from './request-signal.ts'
export { findOuter, WebTransport } from './web-transport.ts'
