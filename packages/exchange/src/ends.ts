import type { Phase } from '@curfew/core'

/** A time at which a request expires, in ms after its arrival, with the phase and the limit that its error names. */
export interface End {
  readonly phase: Phase
  readonly atMs: number
  readonly limit: number
}

/** Whether the limit of `phase` holds even with `enforce: false`. */
export function isFirm(phase: Phase): boolean {
  return phase === 'shutdown'
}

/** The ends that a request's features have set, one for each phase. */
export class Ends {
  readonly #byPhase = new Map<Phase, End>()

  set(end: End): void {
    this.#byPhase.set(end.phase, end)
  }

  /** The earliest of them, or of the firm ones. */
  earliest(onlyFirm: boolean): End | undefined {
    let first: End | undefined
    for (const end of this.#byPhase.values()) {
      if (end.atMs < (first?.atMs ?? Infinity) && (!onlyFirm || isFirm(end.phase))) first = end
    }
    return first
  }
}
