/** A proxy's clock counts as behind once an idle server has seen this many steady waits, or the fewer over that time. */
const PROOF = { many: 10, few: 3, over: 1000 }

/** Unix time in milliseconds, from seconds, milliseconds, microseconds or nanoseconds. Undefined for anything else. */
export function readRequestStart(value: unknown): number | undefined {
  const [, digits = '', fraction = ''] = /^(?:t=)?(\d{10}(?:\d{3}){0,3})(\.\d{1,9})?$/.exec(String(value)) ?? []
  return digits ? Number(digits + fraction) * 10 ** (13 - digits.length) : undefined
}

/** Turns the age of a proxy's time stamp into a wait, allowing for a clock that is behind. It reads no clock itself. */
export class QueueClock {
  readonly #onSkew: (behind: number) => void
  #skew = 0
  #early = 0
  #warned = false
  /** The long waits in a row, all alike, that an idle server has seen. */
  #run: { count: number; since: number; least: number } | undefined

  /** `onSkew` is called once, when the clock is first found to be behind. */
  constructor(onSkew: (behind: number) => void) {
    this.#onSkew = onSkew
  }

  /** `wasIdle` says that the process had nothing to do since the last request, so that it kept none waiting. */
  waitOf(age: number, now: number, limit: number, wasIdle: boolean): number {
    // No request waits less than nothing. If many in a row seem to, the clock has caught up.
    this.#early = age < this.#skew ? this.#early + 1 : 0
    if (this.#early >= PROOF.many) this.#skew = Math.max(age, 0)
    if (age - this.#skew < Math.min(limit / 4, 1000)) this.#run = undefined
    else if (wasIdle) this.#suspect(age, now)
    return Math.max(age - this.#skew, 0)
  }

  #suspect(age: number, now: number): void {
    const isAlike = this.#run && Math.abs(age - this.#run.least) <= Math.max(100, age / 10)
    const run = (isAlike && this.#run) || { count: 0, since: now, least: age }
    this.#run = run
    run.least = Math.min(run.least, age)
    if (++run.count < (now - run.since >= PROOF.over ? PROOF.few : PROOF.many)) return
    this.#skew = run.least
    if (!this.#warned) this.#onSkew(run.least)
    this.#warned = true
  }
}
