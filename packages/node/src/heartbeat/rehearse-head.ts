import type { OutgoingHttpHeaders, ServerResponse } from 'node:http'
import { copyHeaders, type Head, replaceHeaders } from './shadow-head.ts'

/**
 * The headers that the handler would have had once the wrappers in `writeHead` had run. Node's own method beneath them
 * sends nothing. They are shown the head that was `sent`, as the first time, because they may keep it, and the bytes
 * that pass them are that head's. `report` gets what they throw.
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
    // HTTP/2 refuses a second head, once the wrappers have had their turn.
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
