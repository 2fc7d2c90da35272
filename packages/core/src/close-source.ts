import { isPiped } from './private-members.ts'

interface Source {
  on?(event: 'error', listener: () => void): unknown
  pipe?: unknown
  req?: Source
  destroy?(reason: unknown): unknown
  getReader?: unknown
  cancel?(reason: unknown): Promise<unknown>
  bodyUsed?: boolean
  body?: unknown
}

/**
 * Closes `value` if it is a Node stream, a web stream or a fetch Response, unless it is still piped to someone else.
 * Never throws, now or later.
 */
export function closeSource(value: unknown, reason: unknown): void {
  try {
    close(Object(value), reason)
  } catch {
    // Some servers check a Response only when it is read. One that fails that check has no stream to close.
  }
}

function close(source: Source, reason: unknown): void {
  if (typeof source.pipe === 'function' && typeof source.on === 'function') {
    if (isPiped(source)) return
    source.on('error', ignore)
    // A `node:http` response passes the reason on to its request.
    source.req?.on?.('error', ignore)
    source.destroy?.(reason)
  } else if (typeof source.getReader === 'function') source.cancel?.(reason).catch(ignore)
  else if (source.bodyUsed === false) closeSource(source.body, reason)
}

function ignore(): void {}
