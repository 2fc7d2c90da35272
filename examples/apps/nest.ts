import 'reflect-metadata'
import type { Server } from 'node:http'
import { Controller, Get, Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ExpressAdapter } from '@nestjs/platform-express'
import type { Deadline } from 'curfew'
import { CurrentDeadline, Timeout, TimeoutModule } from 'curfew/nest'
import { work } from './work.ts'

@Controller()
class Routes {
  @Get('fast')
  fast(@CurrentDeadline() deadline: Deadline) {
    return work(20, deadline.signal)
  }

  @Get('slow')
  slow(@CurrentDeadline() deadline: Deadline) {
    return work(600, deadline.signal)
  }

  @Get('report')
  @Timeout('5s')
  report(@CurrentDeadline() deadline: Deadline) {
    return work(600, deadline.signal)
  }

  @Get('export')
  @Timeout({ timeout: '5s', heartbeat: { after: 100, every: 100 } })
  export(@CurrentDeadline() deadline: Deadline) {
    return work(600, deadline.signal)
  }
}

@Module({ imports: [TimeoutModule.forRoot({ timeout: '300ms' })], controllers: [Routes] })
class AppModule {}

export async function create(): Promise<Server> {
  const app = await NestFactory.create(AppModule, new ExpressAdapter(), { logger: ['error'] })
  return (await app.init()).getHttpServer()
}
