import { choices, warn } from '@curfew/core/internal'
import type { Settings } from '@curfew/exchange'

const chosen = choices()

/** A request is being served with these options. */
export function noteRequest({ ambient }: Settings): void {
  chosen.hasServed = true
  if (ambient === undefined) chosen.ambient ??= 'missing'
}

/** A wrapped pool or client has been called with no deadline. Warns once if no request could have given it one. */
export function warnIfAmbientMissing(caller: string): void {
  if (chosen.ambient !== 'missing') return
  chosen.ambient = 'chosen'
  warn(
    'CURFEW_NOT_AMBIENT',
    `Curfew: ${caller} does not obey the deadline of any request, because \`ambient\` is not set.`,
    "Add `ambient: 'reads'` to the options beside `timeout`. If this is what you want, add `ambient: false`.",
  )
}
