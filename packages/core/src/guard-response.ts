import { guardMembers, type WriteGate } from './guard-members.ts'

/** What the guard needs of a response. Node's HTTP/1.1 and HTTP/2 responses both fit. */
export interface ResponseLike {
  getHeaderNames(): string[]
  removeHeader(name: string): unknown
  setHeader(name: string, value: string): unknown
}

const WRITERS = (
  'statusCode statusMessage setHeader setHeaders appendHeader removeHeader writeHead writeHeader flushHeaders ' +
  'writeContinue writeProcessing writeEarlyHints writeInformation write addTrailers end cork setTimeout destroy'
).split(' ')

const BODY_HEADER =
  /^(content-(length|type|encoding|language|location|range|disposition|md5|digest)|(repr-)?digest|transfer-encoding|trailer|accept-ranges|location|refresh|etag|last-modified|expires|age|pragma|([\w-]+-)?cache-control|surrogate-control|x-accel-(expires|redirect)|x-sendfile)$/

/** Puts every way of changing `response` behind `gate`. */
export function guardResponse(response: ResponseLike, gate: WriteGate): void {
  guardMembers(response, WRITERS, gate)
}

/** Whether the header `name`, in lower case, is one that would be wrong for another body. */
export function describesBody(name: string): boolean {
  return BODY_HEADER.test(name)
}

/** Removes the headers that describe the abandoned body, keeps all others, and forbids caching. */
export function dropBodyHeaders(response: ResponseLike): void {
  for (const name of response.getHeaderNames()) {
    if (describesBody(name)) response.removeHeader(name)
  }
  response.setHeader('Cache-Control', 'no-store')
}
