import { AsyncLocalStorage } from 'node:async_hooks'

// The abandoned handler and a slow error formatter hold the same response, so only async context tells them apart.
// Where Curfew calls the error path, that call is marked, and nothing is paid until an expiry. Where the error path is
// an `await` further up (Koa, Nest), it keeps the context that it had, so the work is marked from the start.

const answering = new AsyncLocalStorage<object | undefined>()
const working = new AsyncLocalStorage<object | undefined>()
let claims = 0

export function runAsWork<T>(request: object, fn: () => T): T {
  return working.run(request, fn)
}

export function isWork(request: object): boolean {
  return working.getStore() === request
}

export function runInTurn<T>(turn: object | undefined, fn: () => T): T {
  return answering.run(turn, fn)
}

export function currentTurn(): object | undefined {
  return answering.getStore()
}

/** Counts an answer in progress, and returns its release. Before Node 24, an enabled store slows every promise. */
export function holdTurns(): () => void {
  claims++
  return () => {
    if (--claims === 0) answering.disable()
  }
}
