import { Transform } from 'node:stream'

/** Room for the largest extra field (64 KiB), and as much again for a name and a comment. */
const MAX_HEADER = 128 * 1024

const [HEADER_CRC, EXTRA, NAME, COMMENT, RESERVED] = [2, 4, 8, 16, 0xe0]

/** The shortest deflate data, and the trailer. */
const MIN_REST = 2 + 8

/** Passes on a gzip stream without its first header (RFC 1952). Fails on one that is invalid, cut short or too long. */
export function dropGzipHeader(): Transform {
  const header = readHeader()
  let inHeader = !header.next().done
  let dropped = 0
  let passed = 0
  return new Transform({
    transform(chunk: Buffer, _encoding, done) {
      let offset = 0
      try {
        while (inHeader && offset < chunk.length) {
          if (++dropped > MAX_HEADER)
            throw new Error(
              `The gzip header is longer than ${MAX_HEADER} bytes. Send a body with a shorter one, or send it uncompressed.`,
            )
          inHeader = !header.next(chunk[offset++] as number).done
        }
      } catch (error) {
        return done(error as Error)
      }
      passed += chunk.length - offset
      done(null, offset < chunk.length ? chunk.subarray(offset) : undefined)
    },
    flush(done) {
      done(passed < MIN_REST ? new Error('The gzip body is truncated. Check that its source sends all of it.') : null)
    },
  })
}

/** Takes one byte at each `yield`, and returns after the header's last. */
function* readHeader(): Generator<void, void, number> {
  if ((yield) !== 0x1f || (yield) !== 0x8b || (yield) !== 8)
    throw new Error('The body is marked as gzip, but is not gzip. Remove its Content-Encoding header, or compress it.')
  const flags = yield
  if (flags & RESERVED) throw new Error('The gzip header has reserved flags set. Check that the body is valid gzip.')
  yield* skip(6)
  if (flags & EXTRA) yield* skip((yield) + (yield) * 256)
  if (flags & NAME) while ((yield) !== 0);
  if (flags & COMMENT) while ((yield) !== 0);
  if (flags & HEADER_CRC) yield* skip(2)
}

function* skip(count: number): Generator<void, void, number> {
  for (let i = 0; i < count; i++) yield
}
