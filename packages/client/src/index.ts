export { createFetch, type FetchOptions, fetchWithTimeout } from './fetch.ts'
export type { CallOptions, ClientOptions } from './options.ts'
export { type RequestOptions, request } from './request.ts'
