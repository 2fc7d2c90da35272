const SIZE = 1000

/** A map that holds at most twice `SIZE` entries, and forgets those that have not been used for longest. */
export class RecentMap<Value> {
  #recent = new Map<string, Value>()
  #older = new Map<string, Value>()

  get(key: string): Value | undefined {
    const recent = this.#recent.get(key)
    if (recent !== undefined) return recent
    const older = this.#older.get(key)
    if (older !== undefined) this.set(key, older)
    return older
  }

  set(key: string, value: Value): Value {
    if (this.#recent.size >= SIZE) [this.#older, this.#recent] = [this.#recent, new Map()]
    // A copy, because a part of a string keeps the whole of it alive, which may be a large body's.
    this.#recent.set([...key].join(''), value)
    return value
  }
}
