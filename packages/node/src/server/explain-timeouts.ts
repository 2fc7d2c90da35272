import type { Server } from 'node:http'
import { formatMs, formatTable } from '../observing/format-table.ts'
import { checkServer, type ProxyName, requestLimits } from './configure-server.ts'

export interface Explanation {
  /** In the order of a request's life. `limit` is in milliseconds, Infinity for none. */
  phases: { phase: string; setting: string; limit: number; outcome: string }[]
  /** Settings that defeat one another, each with its fix. */
  conflicts: string[]
  /** The same, as a table. */
  toString(): string
}

/** Says which of a server's limits governs which phase of a request, and which ones conflict. Changes nothing. */
export function explainTimeouts(server: Server, options: { behind?: ProxyName | undefined } = {}): Explanation {
  const proxy = checkServer(server, options, ['behind'])
  const { behind } = options
  const { headersTimeout, requestTimeout, keepAliveTimeout, timeout } = server
  const interval = (server as { connectionsCheckingInterval?: number }).connectionsCheckingInterval ?? 30_000
  const takenOver = requestTimeout === 0 ? requestLimits.get(server) : undefined
  // Node swaps the two when the headers' limit is the longer.
  const swapped = requestTimeout > 0 && headersTimeout > requestTimeout
  const [headers, request] = swapped ? [requestTimeout, headersTimeout] : [headersTimeout, takenOver ?? requestTimeout]
  const checked = `408, up to ${formatMs(interval)} late`

  const phases: Explanation['phases'] = []
  const add = (phase: string, setting: string, limit: number, outcome: string): void => {
    phases.push({ phase, setting, limit: limit || Infinity, outcome: limit && limit !== Infinity ? outcome : '' })
  }
  add('headers', swapped ? 'requestTimeout' : 'headersTimeout', headers, checked)
  add('body', swapped ? 'headersTimeout' : 'requestTimeout', request, takenOver ? '408; a route may differ' : checked)
  add('handler and response', 'timeout (socket silence)', timeout, 'closed with no response')
  if (proxy) {
    add('first byte', behind as string, proxy.firstByte, 'the proxy responds with 5xx')
    add('response silence', behind as string, proxy.silence, 'the proxy closes the connection')
  }
  add('between requests', 'keepAliveTimeout', keepAliveTimeout, 'closed')

  const shortest = Math.min(headersTimeout || Infinity, requestTimeout || Infinity)
  const conflicts = [
    swapped &&
      `headersTimeout (${formatMs(headersTimeout)}) exceeds requestTimeout (${formatMs(requestTimeout)}), so a body ` +
        'gets the longer of the two. Lower headersTimeout.',
    interval > shortest &&
      `Node checks only every ${formatMs(interval)}, which is longer than a limit of ${formatMs(shortest)}. Call ` +
        'configureServer.',
    (request === 0 || request === Infinity) &&
      'Nothing limits a request body, so a client can take for ever to send one. Call configureServer.',
    requestTimeout > 0 &&
      requestLimits.has(server) &&
      "requestTimeout was set after configureServer, and caps every route's upload.total. Pass it to configureServer.",
    timeout > 0 &&
      `The socket timeout closes a request whose handler is silent for ${formatMs(timeout)}, with no response. Keep ` +
        "every route's timeout below it, or turn it off.",
    proxy &&
      keepAliveTimeout > 0 &&
      keepAliveTimeout <= proxy.keepAlive &&
      `keepAliveTimeout (${formatMs(keepAliveTimeout)}) is not above ${behind}'s ${formatMs(proxy.keepAlive)}, which ` +
        `causes occasional 502s. Call configureServer with behind: '${behind}'.`,
  ].filter((conflict) => typeof conflict === 'string')

  const rows = phases.map(({ phase, setting, limit, outcome }) => [phase, setting, formatMs(limit), outcome])
  const table = formatTable([['phase', 'governed by', 'limit', 'then'], ...rows])
  return { phases, conflicts, toString: () => [table, ...conflicts.map((line) => `conflict: ${line}`)].join('\n') }
}
