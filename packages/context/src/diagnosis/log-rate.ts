import { oneLine } from './line.ts'

/** So many lines may come at once, and after those one a second. */
const BURST = 20
const INTERVAL = 1000

/** Keeps an outage, in which every request times out, from flooding the log. */
export class LogRate {
  #allowance = BURST
  #lastAt: number = performance.now()
  #leftOut = 0

  /** What to log for `line`, or nothing. A line says how many were left out before it. */
  admit(line: { toString(): string }): string | undefined {
    const now = performance.now()
    this.#allowance = Math.min(BURST, this.#allowance + (now - this.#lastAt) / INTERVAL)
    this.#lastAt = now
    if (this.#allowance < 1) return void this.#leftOut++
    const leftOut = this.#leftOut
    this.#allowance--
    this.#leftOut = 0
    return oneLine(leftOut > 0 ? `${line} [${leftOut} more not logged]` : String(line))
  }
}
