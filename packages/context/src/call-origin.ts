import type { Deadline } from '@curfew/core'
import { contextDeadline } from './ambient.ts'
import { currentWaits } from './diagnosis/current.ts'
import { originOf } from './owner.ts'
import { hiddenStep } from './step.ts'

/** The route that is making a call, by the `deadline` that the call was given, the ambient one, or `diagnose`. */
export function callingRoute(deadline: Deadline | undefined): string | undefined {
  return (
    routeOf(deadline) ?? routeOf(contextDeadline()) ?? routeOf(hiddenStep()?.deadline) ?? currentWaits()?.routePattern()
  )
}

function routeOf(deadline: Deadline | undefined): string | undefined {
  return deadline && (originOf(deadline) as { routePattern?(): string | undefined }).routePattern?.()
}
