import type { ServerResponse } from 'node:http'
import { type Duplex, PassThrough } from 'node:stream'

// Koa's and Fastify's compression pipe the body through a zlib stream, and that into the response. The handler's own
// bytes can then be seen, and added to, only where they enter that stream.

/** Whether `source`, which is piped into a response that has a `Content-Encoding`, is what encodes it. */
export function isCompressor(source: unknown): source is Duplex {
  // Not only zlib's own streams: @fastify/compress wraps them. A proxy's encoded bytes come from a plain reader.
  return (source as Partial<Duplex>).writable === true && !(source instanceof PassThrough)
}

export function isGzip(firstChunk: unknown): boolean {
  return firstChunk instanceof Uint8Array && firstChunk[0] === 0x1f && firstChunk[1] === 0x8b
}

/** Takes `compressor` from the streams around it, and has it end `res` with `chunk`. Call it before `res` is guarded. */
export function endThrough(compressor: Duplex, res: ServerResponse, chunk: Uint8Array): void {
  const [write, end] = [res.write.bind(res), res.end.bind(res)]
  const { destroy } = compressor
  compressor.unpipe(res)
  compressor.on('data', write).prependListener('end', end).resume().end(chunk)
  // The framework is about to close the body, and the handler's stream may still write.
  Object.assign(compressor, { write: () => false, end: () => compressor, destroy: () => compressor })
  res.once('close', () => destroy.call(compressor))
}
