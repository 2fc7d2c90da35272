export type Listener = (reason: unknown) => unknown

/**
 * A ring of listeners, or one place in it. A long-lived deadline gains and loses one for each query or call, and in a
 * `Set` that costs a hash and, every few times, a new table.
 */
export class Listeners {
  readonly #listener: Listener | undefined
  #previous: Listeners = this
  #next: Listeners = this

  constructor(listener?: Listener) {
    this.#listener = listener
  }

  /** Adds `listener` at the end, even if it is there already. Returns what removes it, which may be called twice. */
  add(listener: Listener): () => void {
    const place = new Listeners(listener)
    place.#previous = this.#previous
    place.#next = this
    this.#previous.#next = place
    this.#previous = place
    return () => place.#leave()
  }

  /** Removes the first listener and returns it. */
  shift(): Listener | undefined {
    const first = this.#next
    first.#leave()
    return first.#listener
  }

  #leave(): void {
    this.#previous.#next = this.#next
    this.#next.#previous = this.#previous
    this.#previous = this.#next = this
  }
}
