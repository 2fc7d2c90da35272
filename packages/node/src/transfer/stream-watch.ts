import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Writable } from 'node:stream'
import { TimeoutError } from '@curfew/core'
import { shortLived } from '@curfew/core/internal'
import { makeBreaksVisible, streamOf } from '../connection/connection.ts'
import { unsentBytes } from '../private-members.ts'
import { IdleTimer } from './idle-timer.ts'

const SLICE = 64 * 1024

/** Watches a response that has just begun for `stream.idle`. Returns the stop. */
export function watchStream(
  req: IncomingMessage,
  res: ServerResponse,
  idle: number,
  expire: (error: TimeoutError) => void,
): () => void {
  makeBreaksVisible(req, res)
  if (idle === Infinity) return () => {}
  let queued = 0
  const timer = new IdleTimer(
    idle,
    () => expire(new TimeoutError(idle, { phase: 'stream.idle' })),
    // One large write goes out without any event, so a changing queue counts as progress.
    () => {
      const before = queued
      queued = unsentBytes(res.socket)
      return queued > 0 && queued !== before
    },
  )
  // Laid on top of any compression, which holds small writes back. Heartbeats pass beneath, and do not count.
  const { write } = res
  res.write = shortLived((...args: Parameters<typeof write>) => {
    // Writing at a client that has stopped reading is no progress.
    if (!res.writableNeedDrain) timer.touch()
    return write.apply(res, args)
  }) as typeof write
  res.on('drain', () => timer.touch())
  const stream = streamOf(res)
  if (stream) writeInSlices(stream, () => timer.touch())
  return () => timer.stop()
}

/** An HTTP/2 stream shows nothing of a write under way, so a large one goes out in slices. */
function writeInSlices(stream: Writable, onSlice: () => void): void {
  const write = stream._write
  stream._writev = undefined
  stream._write = shortLived((chunk: Buffer | string, encoding, done) => {
    const bytes = typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk
    write.call(stream, bytes.subarray(0, SLICE), 'buffer' as BufferEncoding, (error) => {
      if (error || bytes.length <= SLICE) return done(error)
      onSlice()
      stream._write(bytes.subarray(SLICE), encoding, done)
    })
  })
}
