import { ExponentialBackoff, handleAll, retry } from 'cockatiel'
import { currentDeadline } from 'curfew/node'

const policy = retry(handleAll, { maxAttempts: 4, backoff: new ExponentialBackoff({ initialDelay: 50 }) })

export function withRetries<T>(call: () => Promise<T>): Promise<T> {
  return policy.execute(call, currentDeadline()?.signal)
}
