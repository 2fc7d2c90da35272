import { serversOf } from '@curfew/fastify/adapter'
import { type DrainSettings, drainApp } from '@curfew/node/adapter'
import type { AbstractHttpAdapter } from '@nestjs/core'
import { logger } from './platform.ts'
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
  const servers = platform.getType() === 'fastify' ? serversOf(platform.getInstance()) : [platform.getHttpServer()]
  return drainApp(servers, settings, (line) => logger.warn(line))
}
