import type { IncomingMessage, OutgoingHttpHeaders } from 'node:http'
import { isNoLoss, saysTheSame, withLostStatus } from '@curfew/exchange'
import { watchSealedSessions, watchSession } from './watch-session.ts'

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

  /** The names of what the handler has `wanted` and the client did not get. */
  missed(status: number, wanted: OutgoingHttpHeaders): string[] {
    const isMissed = (name: string): boolean => {
      if (isNoLoss(name, wanted[name], status)) return false
      if (name === 'set-cookie') return this.#missesCookie(cookiesOf(wanted))
      return ![this.headers[name], this.#early[name]].some((had) => saysTheSame(name, had, wanted[name]))
    }
    const names = Object.keys({ ...this.#early, ...wanted }).filter(isMissed)
    if (!names.includes('set-cookie') && this.#needsCookie()) names.push('set-cookie')
    return withLostStatus(names, status)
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
