/** `setTimeout` fires at once above this delay, so a longer wait takes several turns. */
const MAX_DELAY = 2 ** 31 - 1

/** Whoever sets an alarm. */
export interface Sleeper {
  /** Milliseconds since the moment from which the alarm's time is counted. */
  elapsed(): number
  wake(): void
}

/** A request's one timer. */
export class Alarm {
  readonly #sleeper: Sleeper
  #atMs = Infinity
  #timer: ReturnType<typeof setTimeout> | undefined
  #isPaused = false
  #holdsProcess = true

  constructor(sleeper: Sleeper) {
    this.#sleeper = sleeper
  }

  /** Wakes the sleeper at `atMs`, and no longer at the time that was set before. Infinity is never. */
  set(atMs: number): void {
    if (this.#timer !== undefined) clearTimeout(this.#timer)
    this.#timer = undefined
    this.#atMs = atMs
    // A time that has passed during a pause still takes a turn, so that a result which is ready goes first.
    if (atMs !== Infinity && !this.#isPaused) this.#wait(Math.max(atMs - this.#sleeper.elapsed(), 1))
  }

  /** Keeps the time that is set, but starts no timer for it until `resume`. Call it before the first `set`. */
  pause(): void {
    this.#isPaused = true
  }

  resume(): void {
    this.#isPaused = false
    this.set(this.#atMs)
  }

  /** Lets the process exit while the alarm is set. */
  unref(): void {
    this.#holdsProcess = false
    this.#timer?.unref?.()
  }

  #wait(delay: number): void {
    // Whole milliseconds, because Node keeps one list of timers for each delay. The timer is trusted without a look at
    // the clock, so fake timers work even when they leave the clock alone.
    this.#timer =
      delay > MAX_DELAY
        ? setTimeout(() => this.#wait(delay - MAX_DELAY), MAX_DELAY)
        : setTimeout(this.#sleeper.wake.bind(this.#sleeper), Math.ceil(delay))
    if (!this.#holdsProcess) this.#timer.unref?.()
  }
}
