import { timeout } from '@curfew/express'
import curfew from '@curfew/fastify'
import { timeout as koaTimeout } from '@curfew/koa'
import Router from '@koa/router'
import cors from 'cors'
import express from 'express'
import Fastify from 'fastify'
import Koa from 'koa'
import { createSession } from 'koa-session'
import { expect, test, vi } from 'vitest'
import { listen } from '../support/listen.ts'
import { queued, queueHeader } from '../support/queued.ts'
import { LONG, sleep } from '../support/wait.ts'

const options = { timeout: LONG, shed: true, queueHeader }
const ORIGIN = { origin: 'https://app.example' }

/** Has the app serve so many names that it takes them for one route, and then refuse whatever has waited long. */
async function overloaded(listener) {
  const app = await listen(listener)
  for (let i = 0; i < 70; i++) await app.get(`/name-${i}`, ORIGIN)
  for (const share of [0, 0.2, 0.4, 0.6, 0.8, 0.92]) await app.get('/name-0', queued(share * LONG))
  let count = 0
  return async (path, headers) =>
    (await app.get(path, { ...queued(LONG * (count++ % 2 ? 0.4 : 0.6)), ...headers })).status
}

test.each([
  [
    'Express',
    () =>
      express()
        .use(timeout(options))
        .all('/{*any}', (_req, _res, next) => next())
        .get(
          '/health',
          (_req, _res, next) => next(),
          timeout({ shed: false }),
          (_req, res) => res.end(),
        )
        .get('/:name', (_req, res) => res.end()),
  ],
  [
    'Koa',
    () => {
      const answer = (ctx) => Object.assign(ctx, { body: 'ok' })
      const router = new Router()
        .all('/{*any}', (_ctx, next) => next())
        .get('/health', (_ctx, next) => next(), koaTimeout({ shed: false }), answer)
        .get('/:name', answer)
      return new Koa().use(koaTimeout(options)).use(router.routes()).callback()
    },
  ],
  [
    'Fastify',
    async () => {
      const app = await Fastify().register(curfew, options)
      app.get('/health', { config: { timeout: { shed: false } } }, async () => 'ok').get('/:name', async () => 'ok')
      return (await app.ready()).server
    },
  ],
])('%s tells a new health check from the very many names beside it', async (_name, build) => {
  const late = await overloaded(await build())
  expect([await late('/health'), await late('/name-new'), await late('/health')]).toEqual([200, 503, 200])
})

test.each([
  ['once CORS has set its headers', [cors()]],
  ['at once where there is no CORS', []],
])('a request from another origin is refused before slow middleware, %s', async (_name, before) => {
  const slow = vi.fn((_req, _res, next) => next())
  const late = await overloaded(
    express()
      .use(timeout(options), ...before, slow)
      .get('/:name', (_req, res) => res.end()),
  )
  slow.mockClear()
  expect([await late('/name-0', ORIGIN), slow.mock.calls]).toEqual([503, []])
})

test('a route that has never answered in time is refused too', async () => {
  const app = await listen(
    express()
      .use(timeout({ timeout: 300, shed: true }))
      .get('/', () => {}),
  )
  const texts = []
  for (let i = 0; i < 1000 && !texts.join().includes('EOVERLOADED'); i++) {
    app.get('/').then(({ text }) => texts.push(text))
    await sleep(10)
  }
  expect(texts.join()).toContain('EOVERLOADED')
})

test('a Koa session that is saved after a refusal logs nothing', async () => {
  const errors = []
  const app = new Koa().on('error', (error) => errors.push(error))
  app.use(createSession({ signed: false }, app)).use((ctx, next) => Object.assign(ctx.session, { seen: 1 }) && next())
  app.use(koaTimeout(options)).use((ctx) => Object.assign(ctx, { body: 'ok' }))
  const late = await overloaded(app.callback())
  errors.length = 0
  expect([await late('/name-0'), await sleep(10, errors)]).toEqual([503, []])
})
