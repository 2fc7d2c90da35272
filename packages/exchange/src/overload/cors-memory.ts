import type { HttpRequest } from '../http-request.ts'

const ALLOWS_ORIGIN = 'access-control-allow-origin'
const MAX_ORIGIN = 200

/**
 * A browser hides an answer to another origin that lacks CORS headers, which middleware further on may set. This learns
 * from the answers of one lane whether a refusal should wait for them.
 */
export class CorsMemory {
  /** Whether no answer has had them, some have, or one got them with no step left at which to refuse it. */
  #seen: 'never' | 'in time' | 'too late' = 'never'
  /** The last origin that waited for them in vain, such as the app's own. */
  #plainOrigin: string | undefined

  isAwaited(request: HttpRequest): boolean {
    const origin = request.header('origin') as string | undefined
    if (this.#seen !== 'in time' || origin === undefined || origin === this.#plainOrigin) return false
    return !request.hasResponseHeader(ALLOWS_ORIGIN)
  }

  /** A request is over. `waited` says that its refusal was still waiting for the headers. */
  learn(request: HttpRequest, waited: boolean, succeeded: boolean): void {
    const origin = request.header('origin') as string | undefined
    if (origin === undefined || (this.#seen !== 'never' && !waited)) return
    if (request.hasResponseHeader(ALLOWS_ORIGIN)) this.#seen = waited ? 'too late' : 'in time'
    else if (waited && succeeded && origin.length <= MAX_ORIGIN) this.#plainOrigin = origin
  }
}
