import type { ServerResponse } from 'node:http'
import type { Method } from '@curfew/core/internal'
import type { Machine } from '@curfew/exchange'

/** Tells `machine` when the handler writes to or ends a response whose client has left. Node emits nothing for those. */
export function watchOrphan(res: ServerResponse, machine: Machine): void {
  const methods = res as unknown as Record<string, Method>
  for (const name of ['write', 'end', 'destroy']) {
    const method = methods[name] as Method
    methods[name] = (...args) => {
      if (name === 'write') machine.headWritten()
      // After the cut only the timeout response gets past the guard, and its end is not the handler's.
      else if (machine.state !== 'cut') machine.ended()
      return method.apply(res, args)
    }
  }
  res.once('pipe', () => machine.headWritten())
}
