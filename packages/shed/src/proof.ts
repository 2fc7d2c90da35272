/** For so many limits, what was proven is trusted. After a longer failure the capacity may have changed. */
const LASTS = 8

/**
 * The most requests that were lately in flight with none the slower for it. After an outage the controller goes back to
 * that at once. A route that needs half its limit would take many limits to climb there.
 */
export class Proof {
  /** The most in the span of two limits that began `#at`, and in the span before it. */
  #most = 0
  #before = 0
  #at = -Infinity
  #hasBeenTried = false

  get most(): number {
    return Math.max(this.#most, this.#before)
  }

  /** A request that started with `inFlight` was fast. */
  note(now: number, inFlight: number, limit: number): void {
    if (now - this.#at > 2 * limit) [this.#before, this.#most, this.#at] = [this.#most, 0, now]
    this.#most = Math.max(this.#most, inFlight)
    this.#hasBeenTried = false
  }

  /** How many to let in, now that requests which started with `inFlight` have been fast. An old proof only doubles that. */
  allows(now: number, inFlight: number, limit: number): number {
    const { most } = this
    this.#hasBeenTried = true
    // The number in flight varies by chance, by about its square root.
    const proven = most + 2 * Math.sqrt(most)
    return this.isFresh(now, limit) ? proven : Math.min(proven, 2 * inFlight)
  }

  /** Requests have waited too long. That says nothing of a proof that has not been tried. */
  refute(): void {
    if (this.#hasBeenTried) this.#most = this.#before = 0
  }

  isFresh(now: number, limit: number): boolean {
    return now - this.#at < LASTS * limit
  }
}
