// The transport itself, shared with the adapters that build on it. It may change in any release.
export { keptHeaders } from './answer.ts'
export { handlerFailed } from './handler-failed.ts'
export type { Expiry, WebAdapter } from './host.ts'
export { parseWebOptions } from './options.ts'
export { findOuter, WebTransport } from './web-transport.ts'
