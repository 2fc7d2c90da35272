import type { ServerResponse } from 'node:http'
import type { Writable } from 'node:stream'
import { TimeoutError } from '@curfew/core'
import { IdleTimer, shortLived } from '@curfew/core/internal'
import type { Feature, Settings, State } from '@curfew/exchange'
import { makeBreaksVisible, streamOf } from '../connection/connection.ts'
import { unsentBytes } from '../private-members.ts'
import type { Host } from '../request/host.ts'

const SLICE = 64 * 1024

/** The `stream` option: limits on a response that has begun. */
export class StreamLimits implements Feature {
  readonly #host: Host
  #idleTimer: IdleTimer | undefined

  constructor(host: Host) {
    this.#host = host
    host.watchHead()
    host.attach()
  }

  static isWanted(settings: Settings): boolean {
    return Boolean(settings.stream)
  }

  onState(state: State): void {
    if (state === 'responding') this.#start()
    else if (state === 'cut') this.onClose()
  }

  onClose(): void {
    this.#idleTimer?.stop()
  }

  #start(): void {
    const { machine, req, res } = this.#host
    const { stream } = machine.settings
    // With no head, the connection has been taken over, and what flows on it is not this response's stream.
    if (!stream || machine.clientLeft || !res.headersSent) return
    const { idle, total = Infinity } = stream
    if (!machine.rehearsing) makeBreaksVisible(req, res)
    if (idle !== Infinity) this.#idleTimer = limitSilence(res, idle, machine.expire.bind(machine))
    machine.setEnd('stream.total', machine.elapsed() + total, total)
  }
}

function limitSilence(res: ServerResponse, idle: number, expire: (error: TimeoutError) => void): IdleTimer {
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
  return timer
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
