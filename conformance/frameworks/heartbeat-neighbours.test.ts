import { createRequire } from 'node:module'
import { timeout } from '@curfew/express'
import cookieSession from 'cookie-session'
import express from 'express'
import session from 'express-session'
import { describe, expect, test } from 'vitest'
import { FAST } from '../support/beating.ts'
import { listen } from '../support/listen.ts'
import { gate, sleep } from '../support/wait.ts'

// By require, so that it and its own imports get one copy of graphql.
const { createSchema, createYoga } = createRequire(import.meta.url)('graphql-yoga')

describe('a session that changes after the first beat', () => {
  const stored = () => session({ secret: 's', resave: false, saveUninitialized: false })
  const inCookie = () => cookieSession({ secret: 's' })
  const change = (req) => Object.assign(req.session, { user: 'b' })
  const renew = (req) => new Promise((resolve) => req.session.regenerate(resolve)).then(() => change(req))

  test.each([
    ['express-session, changed: the client has the id already', stored, change, []],
    ['express-session, regenerated', stored, renew, ['set-cookie']],
    ['express-session, destroyed', stored, (req) => new Promise((resolve) => req.session.destroy(resolve)), []],
    [
      'express-session, remembered',
      stored,
      (req) => Object.assign(req.session.cookie, { maxAge: 1e9 }),
      ['set-cookie'],
    ],
    ['cookie-session, only read', inCookie, (req) => req.session.user, []],
    ['cookie-session, changed', inCookie, change, ['set-cookie']],
    ['cookie-session, ended', inCookie, (req) => Object.assign(req, { session: null }), ['set-cookie']],
  ])('%s', async (_name, sessions, step, expected) => {
    const [lost, beaten] = [[], gate()]
    const app = express()
      .use(sessions())
      .get('/login', (req, res) => res.json(Object.assign(req.session, { user: 'a' }).user))
      .get('/', timeout({ heartbeat: FAST, onLate: ({ names }) => lost.push(...names) }), async (req, res) => {
        await beaten.then(() => step(req))
        res.json({})
      })
    const client = await listen(app)
    const cookie = (await client.get('/login')).headers['set-cookie'].map((each) => each.split(';')[0]).join('; ')
    const call = client.start('/', { headers: { cookie } })
    await call.head.then(beaten.open)
    expect([(await call.done).json, lost]).toEqual([{}, expected])
  })
})

test('neither a file that is sent nor an untouched session that begins after the beat is a loss', async () => {
  const [lost, beaten] = [[], gate()]
  const app = express()
    .use(timeout({ heartbeat: FAST, onLate: ({ names }) => lost.push(...names) }))
    .use(
      (_req, _res, next) => beaten.then(() => next()),
      session({ secret: 's', resave: false, saveUninitialized: false }),
    )
    .use((_req, res) => res.sendFile('package.json', { root: `${import.meta.dirname}/..` }))
  const call = (await listen(app)).start('/')
  await call.head.then(beaten.open)
  expect([(await call.done).json.name, lost]).toEqual(['conformance', []])
})

test('a subscription of graphql-yoga streams between beats', async () => {
  async function* subscribe() {
    for (const n of [1, 2]) yield await sleep(60, { n })
  }
  const schema = createSchema({
    typeDefs: 'type Query { a: Int } type Subscription { n: Int }',
    resolvers: { Subscription: { n: { subscribe } } },
  })
  const client = await listen(express().use(timeout({ heartbeat: FAST }), createYoga({ schema })))
  const res = await client.get('/graphql?query=subscription{n}', { accept: 'text/event-stream' })
  expect([res.whole, res.text]).toEqual([true, expect.stringMatching(/"n":1.*:\n\n.*"n":2/s)])
})
