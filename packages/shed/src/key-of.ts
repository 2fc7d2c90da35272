import { warn } from '@curfew/core/internal'
import type { HttpRequest } from '@curfew/exchange'

const MAX_LENGTH = 200

const warned = new WeakSet<object>()

/** What the app's `shed.key` gives for `request`, if anything. One that fails costs the request only its key. */
export function keyOf(request: HttpRequest): string | undefined {
  const { shed } = request.machine.settings
  if (!shed || shed.key === undefined) return undefined
  try {
    const key = shed.key(request.subject)
    if (typeof key === 'string' || typeof key === 'number') return String(key).slice(0, MAX_LENGTH)
    if (key === undefined || key === null) return undefined
    // An async function's rejection would end the process.
    if (key instanceof Promise) key.catch(() => {})
    throw new TypeError(
      `It gave ${key instanceof Promise ? 'a promise' : `a value of type ${typeof key}`}, and no string.`,
    )
  } catch (error) {
    const message = 'Curfew: `shed.key` has failed. Each request for which it does is judged as one with no key.'
    if (!warned.has(shed)) warn('CURFEW_SHED_KEY', message, error instanceof Error ? error.stack : undefined)
    warned.add(shed)
    return undefined
  }
}
