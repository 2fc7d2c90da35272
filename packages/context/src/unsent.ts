import { type Deadline, TimeoutError } from '@curfew/core'
import { callHook, isDisconnect } from '@curfew/core/internal'
import { type CurfewEvent, type HttpRequest, isSparedWrite, type RequestDeadline } from '@curfew/exchange'
import { runWithDeadline } from './ambient.ts'
import { callingRoute } from './call-origin.ts'
import { channels } from './channels.ts'
import { LogRate } from './diagnosis/log-rate.ts'
import { isRequest, originOf } from './owner.ts'
import { reportLate } from './report.ts'
import { hiddenStep } from './step.ts'

// How the app hears of the writes that a deadline stops. None of these functions throws.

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
const skipped = new WeakSet<HttpRequest>()

/** Publishes and logs a write that is not sent, because `deadline` has aborted with `reason`. */
export function reportUnsent(write: Write, deadline: Deadline, reason: unknown = deadline.reason): void {
  publish(write, deadline, true)
  log(deadline, describe(write, `was not sent, because ${causeOf(reason)}`))
}

/** Call it as a write is sent. Reports it if `dryRun` would have kept it from being sent. */
export function reportIfWouldBeUnsent(write: Write, dryRun: RequestDeadline | undefined): void {
  const cause = dryRun?.wouldAbortBy
  if (dryRun === undefined || cause === undefined) return
  publish(write, dryRun, false)
  log(dryRun, describe(write, `would not have been sent, because ${CAUSES[cause]}`))
}

/** Logs a write that had been sent, and that is cancelled because `deadline` has aborted. */
export function reportCancelledWrite(write: Write, deadline: Deadline): void {
  log(deadline, describe(write, `was cancelled and may not have happened, because ${causeOf(deadline.reason)}`))
}

/** A step of `request` is not started, because its limit has passed. For a write, that may leave a change half made. */
export function reportSkippedStep(request: HttpRequest): void {
  const { settings, deadline, cutBy, handlerEnded } = request.machine
  if (!isSparedWrite(settings, request.method) || cutBy === 'shed' || handlerEnded || skipped.has(request)) return
  skipped.add(request)
  reportLate(request, { kind: 'write', member: 'next' })
  log(deadline, 'middleware passed the request on after its limit, and no later step of the route was run.')
}

function causeOf(reason: unknown): string {
  if (reason instanceof TimeoutError) return CAUSES.timeout
  return isDisconnect(reason) ? CAUSES.disconnect : 'the deadline had been cancelled'
}

function describe({ method, host }: Write, outcome: string): string {
  const target = host ? ` to ${host}` : ''
  if (method !== 'QUERY' && method !== 'CONNECT')
    return `a ${method} call${target} ${outcome}. To keep it, use a shield.`
  const subject = method === 'QUERY' ? 'a statement' : 'a statement or transaction'
  return `${subject}${target} that may write ${outcome}. To keep it, use a shield that borrows its own connection.`
}

function publish({ method, host, limit }: Write, deadline: Deadline, enforced: boolean): void {
  asCleanUp(() => {
    const event: CurfewEvent = {
      kind: 'call',
      method,
      host,
      route: callingRoute(deadline),
      enforced,
      limit,
      elapsed: 0,
    }
    channels.unsent.publish(event)
  })
}

function log(deadline: Deadline, text: string): void {
  asCleanUp(() => {
    const transport = [originOf(deadline), hiddenStep()?.deadline].find(isRequest)?.transport
    const caller = transport?.method ? `${transport.method} ${callingRoute(deadline) ?? '(no route)'}` : 'Curfew'
    rate ??= new LogRate()
    const line = rate.admit(`${caller}: ${text}`)
    return line && (transport?.warn ? transport.warn(line) : console.warn('%s', line))
  })
}

/** A subscriber or a logger may make a call of its own, which must not be refused in turn. */
function asCleanUp(tell: () => unknown): void {
  runWithDeadline(undefined, () => callHook(tell))
}
