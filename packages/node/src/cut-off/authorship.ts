import { AsyncLocalStorage } from 'node:async_hooks'
import { runWithDeadline } from '@curfew/context'

// The late handler and a slow error handler hold the same response, so only async context tells them apart. Curfew marks
// the context in which it calls the error handlers, which costs nothing until a timeout. On Koa they are an `await`
// further up, which keeps the context that it had. So there `Exchange.enclose` marks the handler's context instead.

/** The mark on the async context of the code that may write one timeout response. */
export interface Turn {
  answer: object
  /** Whether Curfew has sent the response itself, because middleware held back what this author wrote. */
  bypassed?: boolean
}

const answering = new AsyncLocalStorage<Turn | undefined>()

/** Before Node 24 an enabled store slows every promise, so it is turned off this long after the last expiry. */
const REST = 30_000
let resting: NodeJS.Timeout | undefined

/** Runs `fn` in `turn`, and with no ambient deadline, since an error handler may make calls of its own. */
export function runInTurn<T>(turn: Turn | undefined, fn: () => T): T {
  if (turn === currentTurn()) return fn()
  return answering.run(turn, turn ? runWithDeadline : (_, work) => work(), undefined, fn) as T
}

export function currentTurn(): Turn | undefined {
  return answering.getStore()
}

/** Call it at each timeout, to keep the store turned on. */
export function keepTurns(): void {
  // A closure would hold a Jest test file in memory until the timer fires.
  resting = resting?.refresh() ?? setTimeout(answering.disable.bind(answering), REST).unref()
}
