import { type OutgoingHttpHeaders, STATUS_CODES } from 'node:http'
import { Transform } from 'node:stream'
import { isJson } from '../options/media-type.ts'

/** The most of a 4xx's own body that is passed on. */
const MAX_BODY = 1024 * 1024

/** Takes the body of a failed response, and gives the JSON that reports the failure under a status of 200. */
export function errorBody(status: number, headers: OutgoingHttpHeaders, timedOut: boolean): Transform {
  const keeps = isJson(headers['content-type']) && status >= 400 && status < 500
  const chunks: Buffer[] = []
  let size = 0
  return new Transform({
    transform(chunk: Buffer, _encoding, done) {
      size += chunk.length
      if (keeps && size <= MAX_BODY) chunks.push(chunk)
      done()
    },
    flush(done) {
      const message = STATUS_CODES[status] ?? 'Error'
      const code = timedOut ? 'ETIMEDOUT' : message.toUpperCase().replace(/\W+/g, '_')
      const location = status < 400 ? headers.location : undefined
      const head = JSON.stringify({ status, code, message, location }).slice(0, -1)
      const body = size <= MAX_BODY ? Buffer.concat(chunks).toString() : ''
      // As text, so that large integers pass unrounded.
      done(null, `{"error":${head}${isValidJson(body) ? `,"body":${body}` : ''}}}`)
    },
  })
}

function isValidJson(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}
