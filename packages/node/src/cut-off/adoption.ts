import type { ServerResponse } from 'node:http'
import { mayHaveLostContext } from '@curfew/context'
import { lastDropped } from './seal.ts'

const SETS_STATUS = new Set<unknown>(['statusCode', 'writeHead', 'status', 'code'])
/** Not `cork`, which Node's own `write` calls from 24.24 on, even when the late handler has come around the guard. */
const SENDS = new Set<unknown>(['write', 'end', 'flushHeaders', 'addTrailers'])

/**
 * Code that a shared connection calls back has lost its async context, and looks like the late handler. If it shows
 * itself to be the answer's author, it is taken for that until its callback returns.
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
   * Whether to let such code's call through before the error path has written. It shows itself by setting a status that
   * says "timed out". A `writeHead` is let through undecided, and must go to `takesHead`.
   */
  admits(member: string | undefined, value: unknown): boolean {
    // A method bound before expiry has just written data, so that `writeHead` was the late handler's. Refuse it.
    if (this.#state === 'announced' && SENDS.has(member)) return !lastDropped(this.#res) && this.adopt()
    if (!SETS_STATUS.has(member) || ![this.#status, 408, 503, 504].includes(value as number)) return false
    return mayHaveLostContext() && (member === 'writeHead' || this.adopt())
  }

  /**
   * Whether to write the head that such code asks for. A handler's `end` that has come around the guard asks for one
   * too, with the response's status and nothing else. Such a call changes nothing, so it can wait for a guarded write.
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
