import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http'
import { isNoLoss, saysTheSame, withLostStatus } from '@curfew/exchange'
import { copyHeaders, type Head, replaceHeaders } from './shadow-head.ts'
import { watchSealedSessions, watchSession } from './watch-session.ts'

// Known limits: on HTTP/2 Curfew sees what a wrapper of `writeHead` sets on the response, but not what it passes as an
// argument. A header also counts as lost if only its value differs the second time, so client-sessions with a
// `requestKey` is reported even when its cookie did arrive.

/** The headers that a beat has sent, and which of the handler's own are lost by that. */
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

/**
 * The headers that the handler would have had once the wrappers in `writeHead` had run. Node's own method beneath them
 * sends nothing. They are shown the headers that were `sent`, as the first time, because they may keep them, and the bytes
 * that pass them are described by those. `report` gets what they throw.
 */
export function rehearseHead(
  res: ServerResponse,
  sent: OutgoingHttpHeaders,
  writeHead: () => unknown,
  report: (error: unknown) => void,
): OutgoingHttpHeaders {
  const own = { status: res.statusCode, headers: copyHeaders(res) }
  replaceHeaders(res, sent)
  res.statusCode = 200
  let wanted = own
  try {
    writeHead()
    wanted = withChanges(own, res, sent)
  } catch (error) {
    // HTTP/2 refuses to send headers again, once the wrappers have had their turn.
    if (Object(error).code === 'ERR_HTTP2_HEADERS_SENT') wanted = withChanges(own, res, sent)
    else report(error)
  }
  replaceHeaders(res, own.headers)
  res.statusCode = wanted.status
  return wanted.headers
}

/** `own`, with whatever `res` has now that the client has not had. */
function withChanges(own: Head, res: ServerResponse, sent: OutgoingHttpHeaders): Head {
  const headers = { ...own.headers }
  const listOf = (value: unknown): string[] => [value ?? []].flat().map(String)
  for (const [name, value] of Object.entries(res.getHeaders())) {
    const added = listOf(value).filter((each) => !listOf(sent[name]).includes(each))
    if (added.length > 0) headers[name] = name === 'set-cookie' ? [...listOf(headers[name]), ...added] : value
  }
  return { status: res.statusCode === 200 ? own.status : res.statusCode, headers }
}
