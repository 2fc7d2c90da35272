import type { ServerResponse } from 'node:http'
import { mayHaveLostContext } from '@curfew/context'
import { lastDropped } from './seal.ts'

// A known limit: middleware that has delayed the handler's `end` may resume while a slow error handler has written
// nothing. On HTTP/2 its `end` then resets the stream. If it passes `res.statusCode` to `writeHead`, and adds headers
// or is on HTTP/2, Curfew mistakes it for the error handler.

const SETS_STATUS = new Set<unknown>(['statusCode', 'writeHead', 'status', 'code'])
/** `cork` is left out. From Node 24.24 on, a `write` that the late handler had bound calls it, and would be let in. */
const SENDS = new Set<unknown>(['write', 'end', 'flushHeaders', 'addTrailers'])

/**
 * An error handler may respond from the callback of a shared connection, such as Redis's. It has lost its async context
 * there, and looks like the late handler. If it acts as an error handler does, it may write until that callback returns.
 */
export class Adoption {
  readonly #res: ServerResponse
  readonly #status: number
  #state: 'none' | 'announced' | 'adopted' = 'none'

  constructor(res: ServerResponse, status: number) {
    this.#res = res
    this.#status = status
  }

  get holds(): boolean {
    return this.#state === 'adopted'
  }

  adopt(): true {
    this.#enter('adopted')
    return true
  }

  /**
   * Whether to let a callback's call through while nothing has been written. The sign of an error handler is that it sets
   * a status that says "timed out". For `writeHead` that is not enough, so the caller must then ask `takesHead`.
   */
  admits(member: string | undefined, value: unknown): boolean {
    // A method bound before expiry has just written data, so that `writeHead` was the late handler's. Refuse it.
    if (this.#state === 'announced' && SENDS.has(member)) return !lastDropped(this.#res) && this.adopt()
    if (!SETS_STATUS.has(member) || ![this.#status, 408, 503, 504].includes(value as number)) return false
    return mayHaveLostContext() && (member === 'writeHead' || this.adopt())
  }

  /**
   * Whether to send the headers for a callback's `writeHead`. An `end` that the late handler had bound also makes that
   * call, with only the present status. So that form is put off until a guarded write shows who the caller is.
   */
  takesHead(args: unknown[]): boolean {
    this.#enter(args.length === 1 && args[0] === this.#res.statusCode ? 'announced' : 'adopted')
    return this.holds
  }

  #enter(state: 'announced' | 'adopted'): void {
    this.#state = state
    process.nextTick(() => (this.#state = 'none'))
  }
}
