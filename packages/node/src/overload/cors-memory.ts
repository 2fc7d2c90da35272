import type { IncomingMessage, ServerResponse } from 'node:http'
import { RESPONSE } from '../private-members.ts'

const ALLOWS_ORIGIN = 'access-control-allow-origin'
const MAX_ORIGIN = 200

export interface CorsHost {
  readonly req: IncomingMessage
  readonly res: ServerResponse
  /** Whether the response has this header so far, in Node's or the framework's keeping. */
  hasHeader(name: string): boolean
}

/**
 * A browser hides an answer to another origin that lacks CORS headers, which middleware further on may set. This learns
 * from the answers of one lane whether a refusal should wait for them.
 */
export class CorsMemory {
  /** Whether no answer has had them, some have, or one got them with no step left at which to refuse it. */
  #seen: 'never' | 'in time' | 'too late' = 'never'
  /** The last origin that waited for them in vain, such as the app's own. */
  #plainOrigin: string | undefined

  isAwaited(host: CorsHost): boolean {
    const { origin } = host.req.headers
    if (this.#seen !== 'in time' || origin === undefined || origin === this.#plainOrigin) return false
    return !host.hasHeader(ALLOWS_ORIGIN)
  }

  /** A request is over. `waited` says that its refusal was still waiting for the headers. */
  learn(host: CorsHost, waited: boolean, succeeded: boolean): void {
    const { origin } = host.req.headers
    if (origin === undefined || (this.#seen !== 'never' && !waited)) return
    // Headers that are given to `writeHead` show only in the head itself.
    const head = String(Reflect.get(host.res, RESPONSE.head)).toLowerCase()
    if (host.hasHeader(ALLOWS_ORIGIN) || head.includes(ALLOWS_ORIGIN)) this.#seen = waited ? 'too late' : 'in time'
    else if (waited && succeeded && origin.length <= MAX_ORIGIN) this.#plainOrigin = origin
  }
}
