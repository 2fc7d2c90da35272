import type { IncomingMessage, OutgoingHttpHeaders } from 'node:http'
import { watchSealedSessions, watchSession } from './watch-session.ts'

/** Frameworks set these unasked, and the client loses nothing by them. */
const UNMISSED =
  /^(content-(length|encoding)|transfer-encoding|etag|last-modified|accept-ranges|vary|connection|keep-alive|date)$/

/** These describe an error page or a redirect's note, whose body is not passed on. */
const OF_THE_PAGE = /^(content-(type|security-policy)|x-content-type-options|cache-control)$/

/** These ask for no more caching than the `no-store` that the client got. */
const UNCACHED = /\b(no-store|no-cache|max-age=0)\b/

/** The head that a beat has sent, and what the handler's own head loses by it. */
export class SentHead {
  /** The headers that the client got. */
  readonly headers: OutgoingHttpHeaders
  /** Those that the handler had set by then. */
  readonly #early: OutgoingHttpHeaders
  readonly #needsCookie: () => boolean
  readonly #isResealed: (cookie: string) => boolean

  constructor(req: IncomingMessage, headers: OutgoingHttpHeaders, early: OutgoingHttpHeaders) {
    this.headers = headers
    this.#early = early
    this.#needsCookie = watchSession(req, headers['set-cookie'])
    const hooked = cookiesOf(headers).filter((cookie) => !cookiesOf(early).includes(cookie))
    this.#isResealed = watchSealedSessions(req, hooked)
  }

  /** The names of what the handler has `wanted` and the client did not get. The status of a failure reaches it by other means. */
  missed(status: number, wanted: OutgoingHttpHeaders): string[] {
    const isMissed = (name: string): boolean => {
      if (UNMISSED.test(name) || ((status >= 300 || wanted[name] === undefined) && OF_THE_PAGE.test(name))) return false
      // An error page may clear every header, and the client is none the worse for keeping them.
      if (status >= 400 && wanted[name] === undefined) return false
      if (name === 'cache-control' && UNCACHED.test(String(wanted[name]))) return false
      if (name === 'set-cookie') return this.#missesCookie(cookiesOf(wanted))
      const text = name === 'content-type' ? plainType : String
      return ![this.headers[name], this.#early[name]].some((had) => text(had) === text(wanted[name]))
    }
    const names = Object.keys({ ...this.#early, ...wanted }).filter(isMissed)
    if (!names.includes('set-cookie') && this.#needsCookie()) names.push('set-cookie')
    return status !== 200 && status < 400 ? [':status', ...names] : names
  }

  /** Cookie by cookie, since the client also has those of the hooks that run only once. */
  #missesCookie(wanted: string[]): boolean {
    const [sent, early] = [cookiesOf(this.headers), cookiesOf(this.#early)]
    const isNew = (cookie: string): boolean => !sent.includes(cookie) && !early.includes(cookie)
    const isTakenBack = (cookie: string): boolean => sent.includes(cookie) && !wanted.includes(cookie)
    return wanted.some((cookie) => isNew(cookie) && !this.#isResealed(cookie)) || early.some(isTakenBack)
  }
}

function cookiesOf(headers: OutgoingHttpHeaders): string[] {
  return [headers['set-cookie'] ?? []].flat().map(String)
}

/** A media type with its parameters, but for a charset of UTF-8, which frameworks add unasked. */
function plainType(type: unknown): string {
  return String(type)
    .toLowerCase()
    .replace(/[\s"]/g, '')
    .replace(/;charset=utf-?8/, '')
}
