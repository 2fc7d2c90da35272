import { AsyncResource } from 'node:async_hooks'
import type Bottleneck from 'bottleneck'
import type { BulkheadPolicy } from 'cockatiel'

export function inBulkhead<T>(bulkhead: BulkheadPolicy, task: () => Promise<T>): Promise<T> {
  return bulkhead.execute(AsyncResource.bind(task))
}

export function inBottleneck<T>(limiter: Bottleneck, task: () => Promise<T>): Promise<T> {
  return limiter.schedule(AsyncResource.bind(task))
}
