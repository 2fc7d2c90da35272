import type { EventContext } from '@sap/cds'

// What this package uses of CAP that is not public. A test fails by name when one goes.

/** `_propagated` is the context that one was made in. Nothing public tells a nested `cds.tx()` from the request's own. */
export function isOwnTransaction(context: EventContext): boolean {
  return Boolean((context as { _propagated?: { tx?: unknown } })._propagated?.tx)
}
