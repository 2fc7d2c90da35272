import type { ServerResponse } from 'node:http'
import type { Method } from '@curfew/core/internal'

/** Tells `notice` when the handler writes to or ends a response whose client has left. Node emits nothing for those. */
export function watchOrphan(res: ServerResponse, notice: (ended: boolean) => void): void {
  const methods = res as unknown as Record<string, Method>
  for (const name of ['write', 'end', 'destroy']) {
    const method = methods[name] as Method
    methods[name] = (...args) => {
      notice(name !== 'write')
      return method.apply(res, args)
    }
  }
  res.once('pipe', () => notice(false))
}
