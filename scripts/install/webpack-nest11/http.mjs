import 'reflect-metadata'
import { Controller, Get, Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ExpressAdapter } from '@nestjs/platform-express'
import { TimeoutModule } from 'curfew/nest'

/** Makes a class with `decorator`, whose one method never responds. */
export function hanging(decorator, ...methodDecorators) {
  class Hanging {
    hang() {
      return new Promise(() => {})
    }
  }
  Reflect.decorate(
    methodDecorators,
    Hanging.prototype,
    'hang',
    Object.getOwnPropertyDescriptor(Hanging.prototype, 'hang'),
  )
  return Reflect.decorate([decorator], Hanging)
}

export function createApp(controllers, providers = []) {
  class App {}
  Module({ imports: [TimeoutModule.forRoot(50)], controllers, providers })(App)
  return NestFactory.create(App, new ExpressAdapter(), { logger: false })
}

export async function main() {
  const app = await createApp([hanging(Controller(), Get())])
  await app.listen(0, '127.0.0.1')
  return (await fetch(await app.getUrl())).status
}
