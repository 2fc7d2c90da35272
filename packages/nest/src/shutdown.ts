import { drainApp } from '@curfew/fastify/internal'
import { drain } from '@curfew/node'
import type { DrainSettings } from '@curfew/node/internal'
import type { AbstractHttpAdapter } from '@nestjs/core'
import { beforeDestroyHooks } from './private-members.ts'

const drained = new WeakMap<AbstractHttpAdapter, DrainSettings>()
let isHooked = false

/** Has the app on `platform` drained when it closes, before any provider's `onModuleDestroy` can close a pool. */
export function drainOnClose(platform: AbstractHttpAdapter, settings: DrainSettings): void {
  drained.set(platform, settings)
  if (!isHooked) beforeDestroyHooks(drainPlatform)
  isHooked = true
}

function drainPlatform(platform: AbstractHttpAdapter): unknown {
  const settings = drained.get(platform)
  if (settings === undefined) return undefined
  if (platform.getType() === 'fastify') return drainApp(platform.getInstance(), settings)
  return drain(platform.getHttpServer(), settings)
}
