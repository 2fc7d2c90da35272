import 'reflect-metadata'
import { createServer } from 'node:http'
import { createFetch, fetchWithTimeout, limitOutgoing, request } from '@curfew/client'
import { Deadline, promiseWithTimeout } from '@curfew/core'
import { timeout as express } from '@curfew/express'
import curfew from '@curfew/fastify'
import { timeout as koa } from '@curfew/koa'
import { Timeout, TimeoutModule } from '@curfew/nest'
import { configureServer, createAdvisor, drain, parseOptions, withTimeout } from '@curfew/node'
import { withTimeout as onWeb } from '@curfew/web'
import Fastify from 'fastify'
import { expect, test } from 'vitest'

const takers = { express, koa, Timeout, forRoot: TimeoutModule.forRoot, withTimeout: withTimeout.bind(null, () => {}) }

test.each(Object.keys(takers))('%s refuses options that follow a limit', (name) => {
  expect(() => takers[name]('5s', { status: 504 })).toThrow(/invalid argument after the limit: {"status":504}/)
  expect(['1s', '2s'].map(takers[name])).toHaveLength(2)
})

test('a Deadline refuses an unknown option', () => {
  expect(() => new Deadline('1s', { singal: AbortSignal.abort() })).toThrow(/unknown key "singal"/)
})

const entries = {
  ...takers,
  web: (options) => onWeb(() => {}, options),
  Fastify: (options) => Fastify().register(curfew, options).ready(),
  forRootAsync: TimeoutModule.forRootAsync,
  Deadline: (options) => new Deadline(Infinity, options),
  promiseWithTimeout: (options) => promiseWithTimeout(() => {}, '1s', options),
  createFetch,
  limitOutgoing,
  createAdvisor,
  configureServer: (options) => configureServer(createServer(), options),
  drain: (options) => drain(createServer(), options),
  'the drain option': (drain) => TimeoutModule.forRoot({ drain }),
  ...Object.fromEntries(
    ['stream', 'upload', 'heartbeat', 'shed', 'diagnose', 'routes'].map((name) => [
      name,
      (value) => parseOptions({ [name]: value }),
    ]),
  ),
  'an entry of routes': (entry) => parseOptions({ routes: { 'GET /': entry } }),
}

test.each(Object.keys(entries))('%s refuses a promise, a Map and their like, and a misspelt getter', async (name) => {
  class Misspelt {
    get timout() {
      return '1s'
    }
  }
  const give = async (options) => void (await entries[name](options))
  await expect(give(Promise.resolve({}))).rejects.toThrow(/: a promise\. .* await it first/)
  // biome-ignore lint/suspicious/noThenProperty: a thenable is the point
  await expect(give({ then() {} })).rejects.toThrow(/: a promise\./)
  for (const other of [new Map([['timeout', 1]]), new Date(), new URLSearchParams('a=1'), AbortSignal.abort()]) {
    await expect(give(other)).rejects.toThrow(`an instance of ${other.constructor.name}`)
  }
  await expect(give(new Misspelt())).rejects.toThrow('"timout"')
})

test('one call refuses a promise of its options', async () => {
  await expect(fetchWithTimeout('data:,', Promise.resolve({}))).rejects.toThrow(/await it first/)
  expect(() => request('unknown://', Promise.resolve({}))).toThrow(/await it first/)
})

/** An instance whose base class has a getter for each of `values`. */
function withGetters(values) {
  class Base {}
  for (const [name, value] of Object.entries(values)) Object.defineProperty(Base.prototype, name, { get: () => value })
  return new (class extends Base {})()
}

test.each([
  ['a class’s getters', withGetters],
  ['inherited values', Object.create],
])('%s are used as options, at every depth', (_name, make) => {
  const build = (each) =>
    each({
      timeout: '2m',
      enforce: false,
      stream: each({ idle: '1s' }),
      upload: each({ total: '2s' }),
      heartbeat: each({ every: '3s' }),
      diagnose: each({ stacks: true }),
      routes: each({ 'GET /a': each({ timeout: '4s' }) }),
    })
  const settings = parseOptions(build(make))
  expect(settings).toEqual(parseOptions(build((values) => values)))
  expect(settings.routes.settingsFor('GET', '/a')).toEqual({ timeout: 4000 })
})

test('a method of a config class keeps its `this`, and a getter beside plain fields is the class’s own business', () => {
  class Methods {
    #limit = '5s'
    timeout() {
      return this.#limit
    }
  }
  class Fields {
    timeout = 1000
    get isShort() {
      return this.timeout < 5000
    }
  }
  const { timeout } = parseOptions(new Methods())
  expect([timeout(), parseOptions(new Fields())]).toEqual(['5s', { timeout: 1000 }])
})

test('an object that has a signal among other getters serves as a call’s options', () => {
  expect(new Deadline('1s', withGetters({ signal: AbortSignal.abort(), url: '/' })).aborted).toBe(true)
})

test('Fastify takes a config class, and the options that it defines for every `register`', async () => {
  const own = { prefix: '/api', logLevel: 'warn', logSerializers: {} }
  for (const options of [withGetters({ timeout: '1h', drain: false }), { timeout: '1h', ...own }]) {
    const app = await Fastify().register(curfew, options)
    expect((await app.get('/', ({ deadline }) => deadline.remaining() > 60_000).inject('/')).json()).toBe(true)
  }
})
