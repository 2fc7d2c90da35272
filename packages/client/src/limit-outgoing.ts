import { otherRuntime, warn } from '@curfew/core/internal'
import { hookHttp } from './outgoing/hook-http.ts'
import { hookUndici } from './outgoing/hook-undici.ts'
import { type OutgoingOptions, parseRule, rules } from './outgoing/hosts.ts'

export type { OutgoingOptions }

let unhooks: (() => void)[] = []

/**
 * Makes every fetch, undici and node:http call to `hosts` end when the ambient deadline passes, whoever makes it. It
 * does not see a call that is given an undici dispatcher other than the global one.
 *
 * Returns the function that undoes it, for the calls that start from then on. A second call of that does nothing.
 */
export function limitOutgoing(options: OutgoingOptions): () => void {
  const rule = parseRule(options)
  if (rules.size === 0) {
    warnOfRuntime()
    unhooks = [hookHttp(), hookUndici()]
  }
  rules.add(rule)
  return () => {
    if (rules.delete(rule) && rules.size === 0) for (const unhook of unhooks.splice(0)) unhook()
  }
}

/** Only Node's fetch goes through undici. */
function warnOfRuntime(): void {
  const runtime = otherRuntime()
  if (runtime === undefined) return
  warn(
    'CURFEW_UNSUPPORTED_RUNTIME',
    `Curfew: on ${runtime}, \`limitOutgoing\` cannot limit fetch, and may miss calls through node:http.`,
    "Give each client the deadline's `signal`, or `fetchWithTimeout` as its fetch.",
  )
}
