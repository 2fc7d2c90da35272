import 'reflect-metadata'
import { TimeoutModule } from '@curfew/nest'
import { ApolloDriver } from '@nestjs/apollo'
import { Controller, Get, Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { AbstractGraphQLDriver, GraphQLModule } from '@nestjs/graphql'
import { ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { describe, expect, onTestFinished, test } from 'vitest'
import { listen } from '../support/listen.ts'
import { recordEvents, recordWarnings } from '../support/record.ts'
import { LONG, never, until } from '../support/wait.ts'

/** Adds its route as Apollo's and Mercurius's drivers do on Fastify. */
class FastifyDriver extends AbstractGraphQLDriver {
  async start({ path }) {
    this.httpAdapterHost.httpAdapter.getInstance().route({ url: path, method: ['GET', 'POST'], handler: never })
  }
  async stop() {}
}

describe.each([
  ['Express', ExpressAdapter, ApolloDriver],
  ['Fastify', FastifyAdapter, FastifyDriver],
])('on %s', (_name, Platform, driver) => {
  async function start(metadata, prefix) {
    @Module(metadata)
    class AppModule {
      configure(consumer) {
        consumer.apply((_req, _res, next) => next()).forRoutes('graphql', 'users')
      }
    }
    const app = await NestFactory.create(AppModule, new Platform(), { logger: false, abortOnError: false })
    onTestFinished(() => app.close())
    await app.setGlobalPrefix(prefix).listen(0, '127.0.0.1')
    return listen(app.getHttpServer())
  }

  test.each([
    ['/graphql', false],
    ['/api/graphql', true],
  ])('the GraphQL endpoint %s is a route, in `routes` and in a diagnosis', async (path, useGlobalPrefix) => {
    const [events, warnings] = [recordEvents(['timeout']), recordWarnings()]
    const routes = { [`POST ${path}`]: { timeout: 200, status: 504 }, 'POST /other': 1 }
    const schema = { typeDefs: 'type Query { slow: String }', resolvers: { Query: { slow: never } } }
    const imports = [
      TimeoutModule.forRoot({ timeout: '1h', diagnose: true, routes }),
      GraphQLModule.forRoot({ driver, useGlobalPrefix, stopOnTerminationSignals: false, ...schema }),
    ]
    const client = await start({ imports }, 'api')
    expect((await client.post(path, { query: '{ slow }' }).done).status).toBe(504)
    expect(events.map(({ route, diagnosis }) => [route, String(diagnosis)])).toEqual([
      [path, expect.stringContaining(`POST ${path}`)],
    ])
    const unknown = warnings.filter(({ code }) => code === 'CURFEW_UNKNOWN_ROUTE')
    expect(unknown).toMatchObject([{ message: expect.stringMatching(/route: 'POST \/other'\.$/) }])
  })

  test('no value in the URL changes a route’s name', async () => {
    @Controller('users/:id')
    class Users {
      @Get('report') report() {}
    }
    const events = recordEvents(['finish'])
    const client = await start({ imports: [TimeoutModule.forRoot(LONG)], controllers: [Users] }, 'v1/:tenant')
    for (const id of ['1', 'users']) await client.get(`/v1/${id}/users/${id}/report`)
    await until(() => expect(events.map(({ route }) => route)).toEqual(Array(2).fill('/v1/:tenant/users/:id/report')))
  })
})
