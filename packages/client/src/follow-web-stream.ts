import { IdleTimer } from '@curfew/core/internal'
import type { HttpCall } from './http-call.ts'

/** A body up to this size finishes its call even if nobody reads it. */
const READ_AHEAD = 64 * 1024

/** A copy of `body` that fails when `call` ends, and finishes `call` at its last byte. */
export function followWebStream(
  call: HttpCall,
  body: ReadableStream<Uint8Array>,
  explain: (error: unknown) => unknown,
): ReadableStream<Uint8Array> {
  const reader = body.getReader()
  const { idle } = call.settings
  let reading = false
  let cancelled = false
  const timer =
    idle === Infinity
      ? undefined
      : new IdleTimer(
          idle,
          () => call.timeOut(idle, 'idle'),
          () => !reading,
        )
  const finish = (): void => {
    timer?.stop()
    call.finish()
  }
  // From here on the socket holds the process, for as long as it is being read.
  call.unref()
  return new ReadableStream(
    {
      type: 'bytes',
      start(controller) {
        call.onAbort((reason) => {
          timer?.stop()
          call.spareProcess()
          controller.error(reason)
          reader.cancel(reason).catch(() => {})
        })
      },
      async pull(controller) {
        try {
          reading = true
          timer?.touch()
          let next = await reader.read()
          while (next.value?.length === 0) next = await reader.read()
          reading = false
          if (cancelled) return
          // A copy, because a byte stream takes the chunk's whole buffer away from its owner.
          if (next.value) return controller.enqueue(new Uint8Array(next.value))
          finish()
          controller.close()
          controller.byobRequest?.respond(0)
        } catch (error) {
          controller.error(explain(error))
          finish()
        }
      },
      cancel(reason) {
        cancelled = true
        finish()
        return reader.cancel(reason)
      },
    },
    { highWaterMark: READ_AHEAD },
  )
}
