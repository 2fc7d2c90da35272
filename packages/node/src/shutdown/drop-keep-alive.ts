import type { ServerResponse } from 'node:http'
import type { Method } from '@curfew/core/internal'

/**
 * Turns `Connection: keep-alive` into `close` if `res` is the last response on its connection. Node lets that header
 * override `shouldKeepAlive`, and both proxy middleware and helpers for event streams set it.
 */
export function dropKeepAlive(res: ServerResponse): void {
  const writeHead = res.writeHead as Method
  res.writeHead = ((...args: unknown[]) => {
    if (res.shouldKeepAlive || res.headersSent) return writeHead.apply(res, args)
    if (isKeepAlive('connection', res.getHeader('connection'))) res.setHeader('Connection', 'close')
    return writeHead.apply(res, args.map(withClose))
  }) as ServerResponse['writeHead']
}

function isKeepAlive(name: unknown, value: unknown): boolean {
  return /^connection$/i.test(String(name)) && /^keep-alive$/i.test(String(value))
}

/** Copies the headers that `writeHead` was given in the same form: an object, a flat list or a list of pairs. */
function withClose(argument: unknown): unknown {
  if (typeof argument !== 'object' || argument === null) return argument
  if (!Array.isArray(argument))
    return Object.fromEntries(Object.entries(argument).map(withClose) as [string, unknown][])
  if (Array.isArray(argument[0])) return argument.map(withClose)
  return argument.map((item, index) => (index % 2 === 1 && isKeepAlive(argument[index - 1], item) ? 'close' : item))
}
