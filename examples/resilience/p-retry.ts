import { currentDeadline } from 'curfew/node'
import pRetry from 'p-retry'

export function withRetries<T>(call: () => Promise<T>): Promise<T> {
  return pRetry(call, { retries: 4, minTimeout: 50, signal: currentDeadline()?.signal })
}
