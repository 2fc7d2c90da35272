import type { ServerResponse } from 'node:http'
import type { Method } from '@curfew/core/internal'
import type { Machine } from '@curfew/exchange'
import { hasSources } from './piped-sources.ts'

/** Tells `machine` when the handler writes to or ends a response that has lost its client. Node emits nothing for those. */
export function watchOrphan(res: ServerResponse, machine: Machine): void {
  const methods = res as unknown as Record<string, Method>
  const write = methods.write as Method
  // On HTTP/2, a write to a closed response calls `destroy`, and the handler has ended nothing.
  let isWriting = false
  let isPiped = hasSources(res)
  methods.write = (...args) => {
    machine.headWritten()
    isWriting = true
    try {
      return write.apply(res, args)
    } finally {
      isWriting = false
    }
  }
  for (const name of ['end', 'destroy']) {
    const method = methods[name] as Method
    methods[name] = (...args) => {
      // After the timeout only the timeout response gets past the guard, and its end is not the handler's.
      const isEnd = !isWriting && machine.state !== 'cut'
      // `pipeline` throws when it is given a closed response, so an error response may stand for a stream too.
      if (isEnd) machine.ended(isPiped || name === 'destroy' || res.statusCode >= 499)
      return method.apply(res, args)
    }
  }
  res.once('pipe', () => {
    isPiped = true
    machine.headWritten()
  })
}
