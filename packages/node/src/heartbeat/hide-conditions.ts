import type { IncomingMessage } from 'node:http'

/** With these a GET may be answered with 304 or 206, and the client has been told 200. */
const CONDITIONS = ['if-none-match', 'if-modified-since', 'range', 'if-range']

/**
 * Takes a GET's conditions out of `req.headers`, and returns the function that puts them back. Nothing gentler would do:
 * static file servers, ETag plugins and proxies read that same object, and give no body once they have found a match.
 */
export function hideConditions({ method, headers }: IncomingMessage): () => void {
  // On any other method they decide what the request does, as `If-None-Match: *` keeps a PUT from overwriting.
  const hidden = method === 'GET' ? Object.entries(headers).filter(([name]) => CONDITIONS.includes(name)) : []
  for (const [name] of hidden) delete headers[name]
  return () => {
    for (const [name, value] of hidden.splice(0)) headers[name] ??= value
  }
}
