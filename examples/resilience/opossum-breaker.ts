import { isCancelled } from 'curfew'
import CircuitBreaker from 'opossum'

export function createBreaker<Args extends unknown[], Result>(call: (...args: Args) => Promise<Result>) {
  return new CircuitBreaker(call, { errorFilter: isCancelled, timeout: false, volumeThreshold: 3 })
}
