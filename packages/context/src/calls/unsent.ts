import { type Deadline, TimeoutError } from '@curfew/core'
import { callHook, isDisconnect } from '@curfew/core/internal'
import { runWithDeadline } from '../ambient/ambient.ts'
import { callingRoute, requestBehind } from '../ambient/owner.ts'
import { hiddenStep } from '../ambient/step.ts'
import { LogRate } from '../diagnosis/log-rate.ts'

// The log lines by which the app hears of the writes that a deadline stops. None of these functions throws.

export const CAUSES = { timeout: 'the limit had passed', disconnect: 'the client had disconnected' } as const

let rate: LogRate | undefined

export function causeOf(reason: unknown): string {
  if (reason instanceof TimeoutError) return CAUSES.timeout
  return isDisconnect(reason) ? CAUSES.disconnect : 'the deadline had been cancelled'
}

export function describeWrite(
  { method, host }: { method: string; host?: string | undefined },
  outcome: string,
): string {
  const target = host ? ` to ${host}` : ''
  if (method !== 'QUERY' && method !== 'CONNECT')
    return `a ${method} call${target} ${outcome}. To keep it, use a shield.`
  const subject = method === 'QUERY' ? 'a statement' : 'a statement or transaction'
  return `${subject}${target} that may write ${outcome}. To keep it, use a shield that borrows its own connection.`
}

/** Logs `text` for the request behind `deadline`, at a bounded rate. */
export function logLoss(deadline: Deadline, text: string): void {
  asCleanUp(() => {
    const transport = (requestBehind(deadline) ?? requestBehind(hiddenStep()?.deadline))?.transport
    const caller = transport?.method ? `${transport.method} ${callingRoute(deadline) ?? '(no route)'}` : 'Curfew'
    rate ??= new LogRate()
    const line = rate.admit(`${caller}: ${text}`)
    return line && (transport?.warn ? transport.warn(line) : console.warn('%s', line))
  })
}

/** A subscriber or a logger may make a call of its own, which must not be refused in turn. */
export function asCleanUp(tell: () => unknown): void {
  runWithDeadline(undefined, () => callHook(tell))
}
