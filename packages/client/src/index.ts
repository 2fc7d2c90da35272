export { createFetch, type FetchOptions, fetchWithTimeout } from './fetch.ts'
export { limitOutgoing, type OutgoingOptions } from './limit-outgoing.ts'
export type { CallOptions, ClientOptions } from './options.ts'
export { type RequestOptions, request } from './request.ts'
