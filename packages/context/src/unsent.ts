import { type Deadline, TimeoutError } from '@curfew/core'
import { callHook, isDisconnect } from '@curfew/core/internal'
import type { CurfewEvent, RequestDeadline } from '@curfew/exchange'
import { runWithDeadline } from './ambient.ts'
import { callingRoute } from './call-origin.ts'
import { channels } from './channels.ts'
import { LogRate } from './diagnosis/log-rate.ts'
import { isRequest, originOf } from './owner.ts'
import { hiddenDeadline } from './step.ts'

/** A statement or call that may write. It never holds SQL, values or a URL. */
export interface Write {
  /** An HTTP method, `QUERY` for a statement, or `CONNECT` for a pool's connection, whose statements are not known. */
  readonly method: string
  readonly host: string | undefined
  /** The pool's or the client's own `timeout`. */
  readonly limit: number
}

const CAUSES = { timeout: 'the limit had passed', disconnect: 'the client had disconnected' }

let rate: LogRate | undefined

/** Publishes and logs a write that is not sent, because `deadline` has aborted with `reason`. */
export function reportUnsent(write: Write, deadline: Deadline | undefined, reason: unknown = deadline?.reason): void {
  const cause = reason instanceof TimeoutError ? CAUSES.timeout : isDisconnect(reason) && CAUSES.disconnect
  report(write, deadline, true, `was not sent, because ${cause || 'the deadline had been cancelled'}`)
}

/** Call it as a write is sent. Reports it if `dryRun` would have kept it from being sent. */
export function reportIfWouldBeUnsent(write: Write, dryRun: RequestDeadline | undefined): void {
  const cause = dryRun?.wouldAbortBy
  if (cause) report(write, dryRun, false, `would not have been sent, because ${CAUSES[cause]}`)
}

function report(
  { method, host, limit }: Write,
  deadline: Deadline | undefined,
  enforced: boolean,
  outcome: string,
): void {
  const origin = deadline && originOf(deadline)
  const transport = [origin, hiddenDeadline()].find(isRequest)?.transport
  const tell = (): unknown => {
    const route = callingRoute(deadline)
    const event: CurfewEvent = { kind: 'call', method, host, route, enforced, limit, elapsed: 0 }
    channels.unsent.publish(event)
    const caller = transport?.method ? `${transport.method} ${route ?? '(no route)'}` : (route ?? 'Curfew')
    const advice = 'If it must be sent, put it in a shield, or turn `ambient` off for the route.'
    rate ??= new LogRate()
    const line = rate.admit(`${caller}: ${describe(method, host ? ` to ${host}` : '')} ${outcome}. ${advice}`)
    return line && (transport?.warn ? transport.warn(line) : console.warn('%s', line))
  }
  // A subscriber or a logger may make a call of its own, which must not be refused in turn.
  runWithDeadline(undefined, () => callHook(tell))
}

function describe(method: string, target: string): string {
  if (method === 'QUERY') return `a statement${target} that may write`
  return method === 'CONNECT' ? `a statement or transaction${target} that may write` : `a ${method} call${target}`
}
