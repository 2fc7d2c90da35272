import type { ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'
import { closeSource, type Gate, guardMembers, guardResponse, overlay } from '@curfew/core/internal'
import { streamOf } from '../connection/connection.ts'

/** Lays the guard over `res`, and closes the ways around it that Node leaves. `answered` says if the answer began. */
export function sealResponse(res: ServerResponse, gate: Gate, reason: Error, answered: () => boolean): void {
  guardResponse(res, gate)
  // A write after the end is an `error` event, which is fatal without a listener.
  res.on('error', () => {})
  res.on('unpipe', (source: Readable) => source.readableEnded || closeSource(source, reason))
  res.on('pipe', (source) => {
    if (gate.isOpen()) return
    source.unpipe?.(res)
    gate.refused('pipe', [source])
  })
  const stream = streamOf(res)
  if (stream) {
    // A bound `res.end` would send an empty 200.
    const { end } = stream
    stream.end = ((...args: Parameters<typeof end>) =>
      answered() || stream.headersSent || stream.closed || stream.destroyed
        ? end.apply(stream, args)
        : stream.destroy(reason)) as typeof end
    return
  }
  stopBoundMethods(res, gate, answered)
  admitPipelines(res)
}

/** Node's own methods, bound before the guard was laid, go around it. They still pass through these members. */
function stopBoundMethods(res: ServerResponse, gate: Gate, answered: () => boolean): void {
  const internals = res as unknown as { _header: string | null; _send(...args: unknown[]): boolean }
  const send = internals._send
  internals._send = (...args) => answered() && send.apply(res, args)
  guardMembers(res, ['finished', '_contentLength'], { isOpen: answered, refused() {} })
  // `setHeader` and `writeHead` throw once `_header` is set.
  let header = internals._header
  const hidden = (): boolean => (res.finished || isClosed(res)) && !gate.isOpen()
  if (!Object.hasOwn(res, 'headersSent')) overlay(res, 'headersSent', () => Boolean(header))
  overlay(
    res,
    '_header',
    () => (hidden() ? null : header),
    (value) => {
      if (!hidden()) header = value as string
    },
  )
}

/**
 * `pipeline` throws at the sight of a closed destination and leaves its source open. Shown an open one, it pipes, and
 * the source is closed like any other. Every other reader gets the truth, since loops end on these flags.
 */
function admitPipelines(res: ServerResponse): void {
  let destroyed: unknown = res.destroyed
  overlay(res, 'closed', () => isClosed(res) && !isReadByPipeline())
  overlay(
    res,
    'destroyed',
    () => destroyed && !isReadByPipeline(),
    (value) => (destroyed = value),
  )
}

function isClosed(res: ServerResponse): boolean {
  return (res as { _closed?: boolean })._closed === true
}

function isReadByPipeline(): boolean {
  const trace = { stack: '' }
  Error.captureStackTrace(trace, isReadByPipeline)
  // Below the heading come the overlay's two frames, and then the reader's.
  return String(trace.stack).split('\n', 4)[3]?.includes('streams/pipeline:') === true
}
