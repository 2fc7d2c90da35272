import { callHook } from '@curfew/core/internal'

// @hono/node-server gives the handler Node's own request and response too. Those tell more than a `Request` does, and
// need the care that a connection needs on Node. Only their shape is known here, so that nothing is imported of Node.

/** How long input is discarded after a response that came mid-upload. */
const LINGER = 1000

interface Socket {
  on(event: 'data' | 'close', listener: () => void): Socket
  removeAllListeners(event: 'data'): Socket
  resume(): unknown
  end(): unknown
  destroy(): unknown
  destroySoon(): unknown
  resetAndDestroy(): unknown
  readonly encrypted?: boolean
  readonly remotePort?: number
  readonly server?: object
}

export interface NodeEnv {
  incoming: {
    readonly complete: boolean
    readonly httpVersion: string
    readonly socket: Socket | null
    readonly readableLength: number
    readonly readableHighWaterMark: number
    push(chunk: unknown): boolean
    on(event: 'error', listener: () => void): { destroy(error: Error): unknown }
  }
  outgoing: {
    readonly headersSent: boolean
    readonly writableEnded: boolean
    readonly destroyed?: boolean
    prependListener(event: 'close', listener: () => void): unknown
    destroy(error: Error): unknown
  }
}

export function onNode(env: unknown): NodeEnv | undefined {
  return typeof (env as Partial<NodeEnv> | undefined)?.outgoing?.prependListener === 'function'
    ? (env as NodeEnv)
    : undefined
}

/** Discards the rest of a body that is still arriving. Returns whether there is one, and so the connection must close. */
export function dropUpload(node: NodeEnv | undefined, reason: Error): boolean {
  const incoming = node?.incoming
  const socket = incoming?.socket
  if (!incoming || !socket || incoming.complete || !incoming.httpVersion.startsWith('1.')) return false
  // Node's parser would go on to a request behind the body, which would run and never be answered.
  socket.removeAllListeners('data').on('data', () => {})
  socket.resume()
  // Closing with unread input resets the connection, and the client would lose the response to EPIPE.
  socket.destroySoon = () => {
    callHook(() => socket.end())
    setTimeout(() => callHook(() => socket.destroy()), LINGER).unref()
  }
  // Node tells a request nothing once it has been answered, so a read of its body would never settle.
  socket.on('close', () => callHook(() => incoming.on('error', () => {}).destroy(reason)))
  return true
}

/** Ends the response in a way that no client can take for its proper end. Returns false if this is not Node. */
export function breakConnection(node: NodeEnv | undefined): boolean {
  const socket = node?.incoming.socket
  // HTTP/1.0, which nginx speaks to an upstream by default, has no chunks that would show a plain close to be early.
  if (node?.incoming.httpVersion === '1.0' && socket?.remotePort && !socket.encrypted) socket.resetAndDestroy()
  else node?.outgoing.destroy(new Error('Response cut'))
  return node !== undefined
}
