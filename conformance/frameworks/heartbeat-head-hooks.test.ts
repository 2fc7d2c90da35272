import { once } from 'node:events'
import { timeout } from '@curfew/express'
import clientSessions from 'client-sessions'
import compression from 'compression'
import cookieSession from 'cookie-session'
import express from 'express'
import session from 'express-session'
import onHeaders from 'on-headers'
import responseTime from 'response-time'
import { describe, expect, test, vi } from 'vitest'
import { FAST } from '../support/beating.ts'
import { listen } from '../support/listen.ts'
import { gate, sleep } from '../support/wait.ts'

const wrapping = (hook) => (req, res, next) => {
  const { writeHead } = res
  res.writeHead = (...args) => {
    hook(req, res, writeHead)
    return writeHead.apply(res, args)
  }
  next()
}

const cookiesOf = (res) => res.headers['set-cookie']?.map((cookie) => cookie.split('=')[0])

describe.each(['before', 'after'])('a hook on the head, mounted %s the heartbeat', (position) => {
  /** Runs `early` before the first beat and `late` after it. */
  async function run(neighbours, { early, late }) {
    const [reports, beaten] = [[], gate()]
    const limit = timeout({ heartbeat: FAST, onLate: (each) => reports.push(...(each.names ?? [each.error])) })
    const app = express()
      .use(position === 'before' ? [neighbours, limit] : [limit, neighbours])
      .use(async (req, res) => {
        early?.(req, res)
        await beaten
        late?.(req, res)
        res.json({ done: true })
      })
    const call = (await listen(app)).start('/')
    await call.head.then(beaten.open)
    const res = await call.done
    expect([res.json, res.whole]).toEqual([{ done: true }, true])
    return { res, reports }
  }

  describe.each([
    ['client-sessions', 'auth', 'auth', () => clientSessions({ cookieName: 'auth', secret: 's' })],
    ['cookie-session', 'session', 'session', () => cookieSession({ signed: false })],
    [
      'express-session',
      'session',
      'connect.sid',
      () => session({ secret: 's', resave: false, saveUninitialized: false }),
    ],
  ])('%s', (name, key, cookie, sessions) => {
    const logIn = (user) => (req) => Object.assign(req[key], { user })

    test('a login after the beat is reported', async () => {
      const { res, reports } = await run(sessions(), { late: logIn('a') })
      expect([cookiesOf(res), reports]).toEqual([undefined, ['set-cookie']])
    })

    test('a login before the beat arrives, beside other cookies', async () => {
      const early = (req, res) => logIn('a')(req) && res.cookie('own', '1')
      const other = (_req, res, next) => onHeaders(res, () => res.cookie('other', '1')) ?? next()
      const { res, reports } = await run([sessions(), other], { early })
      expect([cookiesOf(res).sort(), reports]).toEqual([[cookie, 'other', 'own'].sort(), []])
    })

    test('a second change is reported if the cookie holds it', async () => {
      const { reports } = await run(sessions(), { early: logIn('a'), late: logIn('b') })
      expect(reports).toEqual(name === 'express-session' ? [] : ['set-cookie'])
    })

    test('a session that is left alone is no loss', async () => {
      expect((await run(sessions(), {})).reports).toEqual([])
    })
  })

  test('a wrapper’s header is reported if it is new or has changed', async () => {
    const hook = wrapping((_req, res) => res.set({ 'x-same': '1', 'x-rows': '0', ...res.locals }))
    const late = (_req, res) => Object.assign(res.locals, { 'x-rows': '3', 'x-user': 'a' })
    const { res, reports } = await run(hook, { late })
    expect([res.headers['x-same'], reports]).toEqual(['1', ['x-rows', 'x-user']])
  })

  test('a cookie that is added to the list in place, or taken back, is reported', async () => {
    const early = (_req, res) => res.setHeader('set-cookie', ['a=1'])
    for (const late of [
      (_q, res) => res.appendHeader('set-cookie', 'b=1'),
      (_q, res) => res.removeHeader('set-cookie'),
    ]) {
      expect((await run([responseTime()], { early, late })).reports).toEqual(['set-cookie'])
    }
  })

  test('response-time and an on-headers listener run once, and their headers arrive', async () => {
    const listener = vi.fn((res) => res.setHeader('x-hooked', '1'))
    const bare = (_req, res, next) => onHeaders(res, () => listener(res)) ?? next()
    const { res, reports } = await run([responseTime(), bare], {})
    expect(res.headers).toMatchObject({ 'x-hooked': '1', 'x-response-time': expect.stringMatching(/ms$/) })
    expect([listener.mock.calls.length, reports]).toEqual([1, []])
  })

  test('a wrapper that removes itself runs once, and the body arrives', async () => {
    const hook = vi.fn((_req, res, writeHead) => Object.assign(res, { writeHead }))
    const { reports } = await run(wrapping(hook), {})
    expect([hook.mock.calls.length, reports]).toEqual([1, []])
  })

  test('a 204 ends the body that the beat has begun', async () => {
    const beaten = gate()
    const [hook, limit] = [wrapping(() => {}), timeout({ heartbeat: FAST, onLate() {} })]
    const app = express()
      .use(position === 'before' ? [hook, limit] : [limit, hook])
      .use((_req, res) => beaten.then(() => res.sendStatus(204)))
    const call = (await listen(app)).start('/')
    await call.head.then(beaten.open)
    expect(await call.done).toMatchObject({ status: 200, whole: true })
  })

  test('a changed session does not keep onTimeout’s answer from the client, nor does a late cookie throw', async () => {
    const [errors, answered] = [[], gate()]
    const sessions = clientSessions({ cookieName: 'auth', secret: 's' })
    const onTimeout = (_req, res) =>
      res
        .status(200)
        .type('json')
        .write('{"cached":', () => res.end('true}'))
    const limit = timeout({ heartbeat: FAST, onTimeout, onLate: ({ error }) => error && errors.push(error) })
    const app = express()
      .use(position === 'before' ? [sessions, limit] : [limit, sessions])
      .use(async (req, res) => {
        const setHeader = res.setHeader.bind(res)
        await beaten
        req.auth.user = 'a'
        req.deadline.reset(1)
        await once(res, 'close')
        answered.open(Promise.try(setHeader, 'set-cookie', 'late=1'))
      })
    const beaten = gate()
    const call = (await listen(app)).start('/')
    await call.head.then(beaten.open)
    await answered
    expect([(await call.done).json, errors]).toEqual([{ cached: true }, []])
  })

  if (position === 'after') return

  test('a wrapper is shown the same head both times, since it sees the bytes of that head', async () => {
    const heads = []
    const hook = wrapping((_req, res) => heads.push({ status: res.statusCode, ...res.getHeaders() }))
    await run(hook, { late: (_req, res) => res.status(201) })
    expect(heads).toEqual([heads[0], heads[0]])
  })

  test('a status that a wrapper sets is reported', async () => {
    const hook = (_req, res, next) => {
      const { writeHead } = res
      res.writeHead = (status) => writeHead.call(res, res.locals.status ?? status)
      next()
    }
    const { reports } = await run(hook, { late: (_req, res) => Object.assign(res.locals, { status: 202 }) })
    expect(reports).toEqual([':status'])
  })

  test('compression that writes a beat later, as when a hook has removed no-transform, begins no response', async () => {
    const caching = (_req, res, next) => onHeaders(res, () => res.setHeader('Cache-Control', 'no-cache')) ?? next()
    const limit = timeout({ heartbeat: { ...FAST, mode: 'whitespace' }, onLate() {} })
    const beaten = gate()
    const app = express()
      .use(compression(), caching, limit)
      .use((_req, res) => beaten.then(() => sleep(20)).then(() => res.status(404).json({})))
    const call = (await listen(app)).start('/', { headers: { 'accept-encoding': 'gzip' } })
    await call.head.then(beaten.open)
    expect((await call.done).json.error?.status).toBe(404)
  })

  test('a wrapper’s second run cannot change how the body is read, or fail it', async () => {
    const error = new Error('Called twice')
    const hook = wrapping((_req, res) => {
      if (!res.locals.late) return
      res.status(500).set('content-encoding', 'br')
      throw error
    })
    const { reports } = await run(hook, { late: (_req, res) => Object.assign(res.locals, { late: true }) })
    expect(reports).toEqual([error])
  })
})
