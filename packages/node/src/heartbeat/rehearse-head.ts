import type { OutgoingHttpHeaders, ServerResponse } from 'node:http'
import { copyHeaders } from './shadow-head.ts'

/**
 * The headers that the handler's head would have had once the wrappers in `writeHead` had run. They get the shadow head,
 * and Node's own method beneath them sends nothing. The head is then put back as it was, since the body does not
 * take the way that they expect. `report` gets any other error.
 */
export function rehearseHead(
  res: ServerResponse,
  writeHead: () => unknown,
  report: (error: unknown) => void,
): OutgoingHttpHeaders {
  const [status, own] = [res.statusCode, copyHeaders(res)]
  try {
    writeHead()
  } catch (error) {
    if (Object(error).code !== 'ERR_HTTP2_HEADERS_SENT') report(error)
  }
  const hooked = res.getHeaders()
  res.statusCode = status
  for (const name of Object.keys(hooked)) if (!(name in own)) res.removeHeader(name)
  for (const [name, value] of Object.entries(own)) if (value !== undefined) res.setHeader(name, value)
  return hooked
}
