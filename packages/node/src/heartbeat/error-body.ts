import { type OutgoingHttpHeaders, STATUS_CODES } from 'node:http'
import { Transform } from 'node:stream'
import { failureBody, keepsBody, MAX_FAILURE_BODY } from '@curfew/exchange'

/** Takes the body of a failed response, and gives the JSON that reports the failure under a status of 200. */
export function errorBody(status: number, headers: OutgoingHttpHeaders, timedOut: boolean): Transform {
  const keeps = keepsBody(status, headers['content-type'])
  const chunks: Buffer[] = []
  let size = 0
  return new Transform({
    transform(chunk: Buffer, _encoding, done) {
      size += chunk.length
      if (keeps && size <= MAX_FAILURE_BODY) chunks.push(chunk)
      done()
    },
    flush(done) {
      const body = size <= MAX_FAILURE_BODY ? Buffer.concat(chunks).toString() : ''
      done(null, failureBody({ status, title: STATUS_CODES[status], timedOut, location: headers.location }, body))
    },
  })
}
