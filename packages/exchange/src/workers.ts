import { otherRuntime } from '@curfew/core/internal'

/** Whether the runtime is Cloudflare's, which ties timers and other work to the request that started them. */
export function isOnWorkers(): boolean {
  return otherRuntime() === 'Cloudflare Workers'
}
