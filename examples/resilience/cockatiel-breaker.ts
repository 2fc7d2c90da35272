import { ConsecutiveBreaker, circuitBreaker, handleWhen } from 'cockatiel'
import { isCancelled } from 'curfew'

export function createBreaker() {
  const failures = handleWhen((error) => !isCancelled(error))
  return circuitBreaker(failures, { breaker: new ConsecutiveBreaker(3), halfOpenAfter: 10_000 })
}
