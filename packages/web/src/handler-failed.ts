import { reportIgnored } from '@curfew/context'
import { isCausedByAbort } from '@curfew/core/internal'
import type { WebTransport } from './web-transport.ts'

/** The handler has thrown `error`. Gives that to `reject` if the server is still waiting for the handler's own outcome. */
export function handlerFailed(transport: WebTransport, error: unknown, reject: (error: unknown) => void): void {
  const { cut, machine } = transport
  if (cut) cut.report(error)
  // A body that the client's leaving has cut short is no failure either.
  else if (transport.excuse(error) || (machine.clientLeft && isCausedByAbort(error))) {
    reportIgnored(error, transport)
    transport.respond(new Response(null, { status: 499 }))
  } else if (transport.sentEarly) {
    transport.log(error)
    transport.respond(new Response(null, { status: 500 }))
  } else {
    // The server makes this response, and Curfew sees no more of it.
    transport.status = 500
    transport.closed(true)
    machine.ended()
    reject(error)
  }
}
