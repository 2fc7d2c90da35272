import { AsyncLocalStorage } from 'node:async_hooks'
import { runWithDeadline } from '@curfew/context'

// The abandoned handler and a slow error formatter hold the same response, so only async context tells them apart.
// Where Curfew calls the error path, that call is marked, and nothing is paid until an expiry. Where the error path is
// an `await` further up (Koa), it keeps the context that it had, so the work is marked from the start.

/** One author's time with one answer. */
export interface Turn {
  answer: object
  /** Whether Curfew has sent the answer itself, because middleware held back what this author wrote. */
  bypassed?: boolean
}

const answering = new AsyncLocalStorage<Turn | undefined>()

/** Before Node 24 an enabled store slows every promise, so it is turned off this long after the last expiry. */
const REST = 30_000
let resting: NodeJS.Timeout | undefined

/** Runs `fn` in `turn`, and without the spent deadline: an error path may make calls of its own. */
export function runInTurn<T>(turn: Turn | undefined, fn: () => T): T {
  if (turn === currentTurn()) return fn()
  return answering.run(turn, turn ? runWithDeadline : (_, work) => work(), undefined, fn) as T
}

export function currentTurn(): Turn | undefined {
  return answering.getStore()
}

/** Call at each expiry. */
export function keepTurns(): void {
  // A closure would hold a Jest test file in memory until the timer fires.
  resting = resting?.refresh() ?? setTimeout(answering.disable.bind(answering), REST).unref()
}
