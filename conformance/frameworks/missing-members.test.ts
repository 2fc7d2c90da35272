import { once } from 'node:events'
import { timeout } from '@curfew/express'
import curfew from '@curfew/fastify'
import { drain } from '@curfew/node'
import express from 'express'
import Fastify from 'fastify'
import { expect, test } from 'vitest'
import { listen } from '../support/listen.ts'
import { recordWarnings } from '../support/record.ts'
import { never, SHORT } from '../support/wait.ts'

// Each test makes a private member look as it would after an upgrade that has renamed it.

const about = (member) => [{ code: 'CURFEW_UNSUPPORTED_VERSION', message: expect.stringContaining(member) }]
const symbolOf = (owner, name) => Object.getOwnPropertySymbols(owner).find(({ description }) => description === name)

test('Express: the methods of Layer', async () => {
  const [warnings, app] = [recordWarnings(), express().use(timeout(SHORT)).get('/', never)]
  Object.setPrototypeOf(
    app.router.stack[0],
    Object.create(Object.getPrototypeOf(app.router.stack[0]), { handleError: {} }),
  )
  const server = await listen(app)
  expect([(await server.get('/')).status, (await server.get('/')).status]).toEqual([503, 503])
  expect(warnings).toMatchObject(about('Layer'))
})

test('Fastify: a decorated reply, which has another constructor, lacks nothing', async () => {
  const [warnings, app] = [recordWarnings(), Fastify().decorateReply('view', null)]
  await app.register(curfew, { timeout: SHORT })
  expect([(await app.get('/', never).inject('/')).statusCode, warnings]).toEqual([503, []])
})

test('Fastify: the symbols of a reply', async () => {
  const [warnings, app] = [recordWarnings(), Fastify()]
  await app.register(curfew, { timeout: SHORT })
  app.get('/', (_request, reply) => {
    delete reply[symbolOf(reply, 'fastify.reply.isError')]
    return never()
  })
  expect([(await app.inject('/')).statusCode, (await app.inject('/')).statusCode]).toEqual([503, 503])
  expect(warnings).toMatchObject(about('fastify.reply.isError'))
})

test('Node: the list of a server’s connections', async () => {
  const [warnings, { server, start }] = [recordWarnings(), await listen(never)]
  const call = start('/')
  await once(server, 'request')
  delete server[symbolOf(server, 'http.server.connections')]
  await drain(server, { grace: SHORT * 4, cleanUp: 0 })
  await call.done
  expect(warnings).toMatchObject(about('list of connections'))
})
