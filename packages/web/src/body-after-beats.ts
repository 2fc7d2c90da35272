import { reportLate } from '@curfew/context'
import { closeSource } from '@curfew/core/internal'
import {
  essence,
  failureBody,
  isJson,
  isNoLoss,
  isOnWorkers,
  isSuccess,
  keepsBody,
  MAX_FAILURE_BODY,
  saysTheSame,
  toleratesWhitespace,
  withLostStatus,
} from '@curfew/exchange'
import { TITLES } from './answer.ts'
import type { WebHost } from './host.ts'

type Body = ReadableStream<Uint8Array>

const GZIP_FIRST_BYTE = 0x1f

/**
 * What follows the beats, which have gone out with status 200 and the headers `sent`: the body of `response`, or JSON
 * that reports its failure. Rejects if only a broken connection can tell the client.
 */
export async function bodyAfterBeats(host: WebHost, sent: Headers, response: Response, onError: string): Promise<Body> {
  const { status, headers } = response
  const timedOut = host.machine.state === 'cut'
  if (!timedOut) reportLosses(host, sent, response)
  try {
    if (isSuccess(status)) return await successBody(host, response)
    if (onError === 'abort' || !isJson(sent.get('content-type'))) throw new Error(`The response has status ${status}`)
    const own = keepsBody(status, headers.get('content-type')) ? await readSome(await decoded(host, response)) : ''
    const failure = { status, title: TITLES[status], timedOut, location: headers.get('location') ?? undefined }
    return new Blob([failureBody(failure, own)]).stream()
  } finally {
    if (!isSuccess(status)) closeSource(response, undefined)
  }
}

function reportLosses(host: WebHost, sent: Headers, { status, headers }: Response): void {
  const isLost = (name: string): boolean =>
    !isNoLoss(name, headers.get(name), status) && !saysTheSame(name, sent.get(name), headers.get(name))
  const names = withLostStatus([...new Set(headers.keys())].filter(isLost), status)
  if (names.length > 0) reportLate(host, { kind: 'headers', names })
}

function successBody(host: WebHost, response: Response): Promise<Body> {
  const type = response.headers.get('content-type')
  if (type === null || toleratesWhitespace(type)) return decoded(host, response)
  return refuse(
    host,
    response,
    `Heartbeats in mode 'whitespace' would corrupt this ${essence(type)} response. Turn this route's heartbeat off.`,
  )
}

/** The beats have gone out in no coding, and so must the rest. */
async function decoded(host: WebHost, response: Response): Promise<Body> {
  const coding = response.headers.get('content-encoding')?.toLowerCase() ?? 'identity'
  // @hono/node-server sends a 204 that was given a body, but throws when that body is read.
  if (response.status === 204 || !response.body) return new Blob([]).stream()
  if (coding === 'identity') return response.body
  // On Workers the header says how a body is to be sent, and `fetch` has decoded what it gives.
  if (isOnWorkers() && coding === 'gzip') return gunzipIfEncoded(response.body)
  if (coding === 'gzip' || coding === 'deflate') return response.body.pipeThrough(new DecompressionStream(coding))
  return refuse(
    host,
    response,
    `A response that has had heartbeats cannot carry Content-Encoding "${coding}". Send the body uncompressed, or turn this route's heartbeat off.`,
  )
}

/** Workers do not show whether a response has `encodeBody: 'manual'`. No JSON or HTML begins with gzip's first byte. */
async function gunzipIfEncoded(body: Body): Promise<Body> {
  const source = body.getReader()
  const { value: first } = await source.read()
  const whole = new ReadableStream<Uint8Array>({
    start: (sink) => first && sink.enqueue(first),
    async pull(sink) {
      const { value } = await source.read()
      if (value) sink.enqueue(value)
      else sink.close()
    },
    cancel: (reason) => source.cancel(reason),
  })
  return first?.[0] === GZIP_FIRST_BYTE ? whole.pipeThrough(new DecompressionStream('gzip')) : whole
}

function refuse(host: WebHost, response: Response, why: string): never {
  const error = new Error(why)
  closeSource(response, error)
  host.report(error)
  throw error
}

/** The text of `body`, or none if it is too long. */
async function readSome(body: Body): Promise<string> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of body) {
    size += chunk.byteLength
    if (size > MAX_FAILURE_BODY) return ''
    chunks.push(chunk)
  }
  return new Blob(chunks).text()
}
