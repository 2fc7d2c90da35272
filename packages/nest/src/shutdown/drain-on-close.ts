import type { Server } from 'node:net'
import { serversOf } from '@curfew/fastify/adapter'
import { type DrainSettings, drainApp } from '@curfew/node/adapter'
import type { ModulesContainer } from '@nestjs/core'
import { logger } from '../platform.ts'
import { type App, onEachApp } from '../private-members.ts'
import { Microservice } from './microservice.ts'

const settingsOf = new WeakMap<ModulesContainer, DrainSettings>()
const microservices = new WeakMap<App, Microservice>()
let isHooked = false

/** Has each app with these `modules` drained when it closes, before any provider's `onModuleDestroy` can close a pool. */
export function drainOnClose(modules: ModulesContainer, settings: DrainSettings): void {
  settingsOf.set(modules, settings)
  if (!isHooked) onEachApp(prepare)
  isHooked = true
}

function prepare(app: App): void {
  const settings = settingsOf.get(app.container.getModules())
  if (settings === undefined) return
  const transport = app.serverInstance ?? app.server
  if (transport) {
    const microservice = new Microservice(transport, settings)
    microservices.set(app, microservice)
    runBefore(app, 'close', () => microservice.drain())
  }
  runBefore(app, 'callDestroyHook', () => {
    const servers = httpServersOf(app)
    const closings = servers?.map((server) => server.listening && new Promise((done) => server.once('close', done)))
    const needed = closings && Promise.all(closings)
    const drains = [app, ...(app.getMicroservices?.() ?? [])].map((each) => microservices.get(each)?.drain(needed))
    return Promise.all([...drains, servers && drainApp(servers, settings, logger.warn)])
  })
}

function httpServersOf(app: App): Server[] | undefined {
  const platform = app.getHttpAdapter?.()
  if (platform === undefined) return undefined
  return platform.getType() === 'fastify' ? serversOf(platform.getInstance()) : [platform.getHttpServer()]
}

function runBefore(app: App, name: 'close' | 'callDestroyHook', hook: () => Promise<unknown>): void {
  const own = app[name]
  app[name] = async (...args: unknown[]) => {
    await hook()
    await Reflect.apply(own, app, args)
  }
}
