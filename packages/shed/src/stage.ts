import { Lane } from './lane.ts'

/** One request that is passed on makes up for so many that are not. */
const PASS_WEIGHT = 3
const MAX_SCORE = 12

let count = 0

/** One middleware, hook or handler of an app. */
export class Stage {
  readonly name: string = `#${count++}`
  /** For the requests that only pass through it. */
  readonly lane: Lane = new Lane()
  #score = 0
  #hasPassed = false

  /** Whether requests end here as a rule, as in a GraphQL handler that is mounted with `app.use`. It is then their route. */
  get isLast(): boolean {
    return this.#score > 0
  }

  /** Whether it is no guard that has just turned some requests away, before the app's `key` could read them. */
  get isSurelyLast(): boolean {
    return this.#score >= (this.#hasPassed ? MAX_SCORE : PASS_WEIGHT)
  }

  noteEnd(): void {
    this.#score = Math.min(this.#score + 1, MAX_SCORE)
  }

  notePass(): void {
    this.#hasPassed = true
    this.#score = Math.max(this.#score - PASS_WEIGHT, -MAX_SCORE)
  }
}
