import type { Transform } from 'node:stream'
import zlib from 'node:zlib'
import { dropGzipHeader } from './drop-gzip-header.ts'

/** Only `identity` is standard. Servers send the others to say the same, and clients take them so. */
const NO_CODING = /^(identity|none|binary|utf-?8)?$/

const DECODERS = new Map<string, (() => Transform) | undefined>([
  ['gzip', zlib.createGunzip],
  ['deflate', zlib.createInflate],
  ['br', zlib.createBrotliDecompress],
  // From Node 22.15.
  ['zstd', (zlib as { createZstdDecompress?: () => Transform }).createZstdDecompress],
])

/**
 * The stages that take a body from its `Content-Encoding` to the wire's. For `gzip` they give deflate data and a
 * trailer, since the wire has sent the header; a gzipped body is spliced on as it is. Throws for an unknown coding.
 */
export function recode(contentEncoding: string, target: 'gzip' | 'identity'): Transform[] {
  const codings = contentEncoding
    .split(',')
    .map((coding) => coding.trim().toLowerCase().replace('x-gzip', 'gzip'))
    .filter((coding) => !NO_CODING.test(coding))
  if (target === 'gzip' && codings.join() === 'gzip') return [dropGzipHeader()]
  const stages = codings.reverse().map((coding) => {
    const decoder = DECODERS.get(coding)
    if (!decoder) throw new Error(`A heartbeat has begun, and cannot carry Content-Encoding ${JSON.stringify(coding)}`)
    return decoder()
  })
  if (target === 'identity') return stages
  // Flushed at each write, so that a streamed body stays streamed. Compression is not the purpose, so the least.
  const { Z_SYNC_FLUSH, Z_BEST_SPEED } = zlib.constants
  return [...stages, zlib.createGzip({ flush: Z_SYNC_FLUSH, level: Z_BEST_SPEED }), dropGzipHeader()]
}
