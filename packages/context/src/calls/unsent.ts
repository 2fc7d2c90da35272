import { type Deadline, TimeoutError } from '@curfew/core'
import { callHook, isDisconnect, logLine } from '@curfew/core/internal'
import { labelOf, type Reporter } from '@curfew/exchange'
import { runWithDeadline } from '../ambient/ambient.ts'
import { requestBehind } from '../ambient/owner.ts'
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
    return `a ${method} call${target} ${outcome}. To let it finish, run it in shield().`
  const subject = method === 'QUERY' ? 'a statement' : 'a statement or transaction'
  return `${subject}${target} that may write ${outcome}. To let it finish, run it in shield(), and get its connection there.`
}

/** Logs `text` for the request or job behind `deadline`, at a bounded rate. */
export function logLoss(deadline: Deadline, text: string): void {
  asCleanUp(() => {
    const behind = requestBehind(deadline) ?? requestBehind(hiddenStep()?.deadline)
    const transport = behind?.transport as Reporter | undefined
    const caller = transport?.publishes ? labelOf(transport) : 'Curfew'
    rate ??= new LogRate()
    const line = rate.admit(`${caller}: ${text}`)
    return line && (transport?.warn ? transport.warn(line) : logLine(line))
  })
}

/** A subscriber or a logger may make a call of its own, which must not be refused in turn. */
export function asCleanUp(tell: () => unknown): void {
  runWithDeadline(undefined, () => callHook(tell))
}
