import type { Settings } from './settings.ts'

/** Whether a request or a call with `method` only reads, by the rules of HTTP. */
export function isRead(method: string): boolean {
  return method === 'GET' || method === 'HEAD' || method === 'OPTIONS'
}

/** Whether `settings` make the deadline of a request with `method` ambient. */
export function isAmbient({ ambient = false }: Settings, method: string): boolean {
  return ambient === 'reads' ? isRead(method) : ambient
}

/** Whether a request with `method` is a write that `settings` let run on after its limit. */
export function isSparedWrite({ ambient }: Settings, method: string): boolean {
  return ambient === 'reads' && !isRead(method)
}
