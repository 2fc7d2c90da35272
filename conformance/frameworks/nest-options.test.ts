import 'reflect-metadata'
import { text } from 'node:stream/consumers'
import { CurrentDeadline, Timeout, TimeoutModule } from '@curfew/nest'
import { Controller, Get, Module, Post, Req, StreamableFile } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { optionTable } from '../options/table.ts'

const limited = (options) => (options ? Timeout(options) : () => {})

const filter = {
  catch: (error, host) => void host.getArgByIndex(1).status(error.getStatus()).send('from the error handler'),
}

// A controller stands for a router, and a method for a route.
for (const [platform, Adapter] of Object.entries({ Express: ExpressAdapter, Fastify: FastifyAdapter })) {
  optionTable({
    name: `Nest on ${platform}`,
    // A controller's options count as those of its routes, which win over an entry.
    lacks: /an entry, over a router/,
    forwards: true,
    drainsBy: ['the app'],
    // Nest parses other bodies before it reaches the route.
    bodyType: 'application/octet-stream',
    onTimeout: (_request, response) => void response.send('from onTimeout'),
    async build(layers, handle) {
      @Controller('shop')
      @limited(layers.router)
      class Shop {
        @Get('orders') @limited(layers.route) async list(@CurrentDeadline() deadline) {
          const stream = await handle(deadline)
          return stream ? new StreamableFile(stream) : {}
        }
        @Post('orders') @limited(layers.route) async add(@CurrentDeadline() deadline, @Req() req) {
          await text(req.raw ?? req)
          return (await handle(deadline)) ?? {}
        }
      }
      @Module({ imports: layers.app ? [TimeoutModule.forRoot(layers.app)] : [], controllers: [Shop] })
      class AppModule {}
      const adapter = new Adapter()
      adapter.getInstance().addContentTypeParser?.('application/octet-stream', (_req, _body, done) => done(null))
      const app = await NestFactory.create(AppModule, adapter, { logger: false, abortOnError: false })
      await app.useGlobalFilters(filter).init()
      await adapter.getInstance().ready?.()
      return app.getHttpServer()
    },
  })
}
