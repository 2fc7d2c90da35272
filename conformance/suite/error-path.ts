import { AsyncLocalStorage } from 'node:async_hooks'
import { PassThrough } from 'node:stream'
import { isTimeout, TimeoutError } from '@curfew/core'
import { describe, expect, test, vi } from 'vitest'
import { sharedConnection } from '../support/shared-connection.ts'
import { serve } from '../support/target.ts'
import { aborted, gate, LONG, never, SHORT, sleep, until } from '../support/wait.ts'
import { PROBLEM } from './answer.ts'

const formatted = { status: 504, body: { formatted: 'x'.repeat(2000) } }

export const errorPathSuite = (target) => {
  // A plain server has no error handler.
  const paths = target.framework === 'node' ? ['answer'] : ['answer', 'formatter']

  describe.each(paths)('the error path: %s', (path) => {
    test('gets the TimeoutError and writes the answer', async () => {
      const write = vi.fn(() => formatted)
      const app = await serve(target, {
        options: SHORT,
        [path]: write,
        routes: { '/': ({ deadline }) => deadline.race(never()) },
      })
      const res = await app.get('/')
      expect([res.status, res.json, res.headers['cache-control']]).toEqual([504, formatted.body, 'no-store'])
      await sleep(SHORT)
      expect(
        write.mock.calls.map(([error]) => [error instanceof TimeoutError, isTimeout(error), error.timeout]),
      ).toEqual([[true, true, SHORT]])
      expect(app.errors).toEqual([])
    })

    test('also answers for slow middleware', async () => {
      const app = await serve(target, {
        options: SHORT,
        [path]: () => formatted,
        routes: { '/': { before: [never], handler: never } },
      })
      expect((await app.get('/')).json).toEqual(formatted.body)
    })

    test.each(['returns', 'throws', 'writes raw'])(
      'keeps the answer while it is slow and the handler %s',
      async (how) => {
        const [formatting, acted] = [gate(), gate()]
        const handler = async ({ res, set, status }) => {
          await formatting
          setTimeout(acted.open, 20)
          status(200)
          set('x-late', '1')
          if (how === 'throws') throw new Error('late failure')
          if (how === 'writes raw') res.writeHead(200).end('late')
          return { late: true }
        }
        const write = vi.fn(() => formatting.open() ?? acted.then(() => formatted))
        const app = await serve(target, { options: SHORT, [path]: write, routes: { '/': handler } })
        const res = await app.get('/')
        expect([res.status, res.json, res.whole, res.headers['x-late']]).toEqual([504, formatted.body, true, undefined])
        expect([write.mock.calls.length, app.errors]).toEqual([1, how === 'throws' ? ['late failure'] : []])
      },
    )

    test('keeps the answer while it is slow and a stream fails that was returned in time', async () => {
      const [source, formatting] = [new PassThrough(), gate()]
      const handler = ({ deadline }) => {
        deadline.reset(SHORT)
        formatting.then(() => source.destroy(new Error('no first byte')))
        return source
      }
      const write = () => formatting.open() ?? sleep(SHORT, formatted)
      const app = await serve(target, {
        options: { timeout: LONG, onLate() {} },
        // They decorate Fastify's reply, which then lacks some of its state until that is first used.
        neighbours: 'after',
        [path]: write,
        routes: { '/': handler },
      })
      const res = await app.get('/')
      // Koa's middleware has returned by then, so only Koa's own error handler is left.
      const status = target.framework === 'koa' && path === 'formatter' ? 503 : 504
      expect([res.status, res.whole]).toEqual([status, true])
    })

    test('gives way to the direct answer after a second of silence, and is then ignored', async () => {
      const answered = gate()
      const app = await serve(target, {
        options: SHORT,
        [path]: () => answered.then(() => formatted),
        routes: { '/': never },
      })
      expect(await app.get('/')).toMatchObject({ status: 503, json: PROBLEM })
      answered.open()
      await sleep(SHORT)
      expect(app.errors).toEqual([])
    })

    // Nest itself leaves an async filter's rejection unhandled, with or without Curfew.
    test.skipIf(target.framework === 'nest' && path === 'formatter')(
      'gives way to the direct answer if it fails',
      async () => {
        const app = await serve(target, {
          options: SHORT,
          [path]: () => Promise.reject(new Error('bad path')),
          routes: { '/': never },
        })
        expect(await app.get('/')).toMatchObject({ status: 503, json: PROBLEM })
        await until(() => expect(app.errors).toEqual(['bad path']))
      },
    )

    test('answers on time when a shared connection calls it back', async () => {
      const app = await serve(target, {
        options: SHORT,
        [path]: () => formatted,
        callBack: await sharedConnection(),
        routes: { '/': never },
      })
      expect(await app.get('/')).toMatchObject({ status: 504, json: formatted.body })
    })

    test('keeps the answer from a handler that reports the timeout itself', async () => {
      const [formatting, acted] = [gate(), gate()]
      const handler = async ({ res, deadline }) => {
        await deadline.race(never()).catch(() => formatting)
        acted.open(void res.writeHead(503).end('mine'))
      }
      const write = () => formatting.open() ?? acted.then(() => formatted)
      const app = await serve(target, { options: SHORT, [path]: write, routes: { '/': { raw: true, handler } } })
      expect(await app.get('/')).toMatchObject({ status: 504, json: formatted.body })
    })

    // A plain server has no middleware, and on Koa the error path is what stands above the store.
    test.skipIf(['node', 'koa'].includes(target.framework))(
      'sees an async store that middleware has entered',
      async () => {
        const store = new AsyncLocalStorage()
        const write = () => ({ status: 504, body: { user: store.getStore() } })
        for (const ambient of [false, true]) {
          const app = await serve(target, {
            options: { timeout: SHORT, ambient },
            [path]: write,
            within: (next) => store.run('me', next),
            routes: { '/': never },
          })
          const answers = [await app.get('/'), await app.post('/', {}).done]
          expect(answers.map(({ json }) => json.user)).toEqual(['me', 'me'])
        }
      },
    )

    test('has its end passed on by a shared connection', async () => {
      const callBack = await sharedConnection()
      const handler = ({ res }) => {
        const { end } = res
        res.end = (...args) => [callBack(() => end.apply(res, args)), res][1]
        return never()
      }
      const app = await serve(target, { options: SHORT, [path]: () => formatted, routes: { '/': handler } })
      expect(await app.get('/')).toMatchObject({ status: 504, json: formatted.body, whole: true })
    })

    test('leaves the guard in place when it is passed by', async () => {
      const [answered, wrote, late] = [gate(), gate(), []]
      const handler = ({ res }) => {
        res.writeHead = res.write = res.end = () => res
        answered.then(() => wrote.open(res.setHeader('x-late', '1')))
        return never()
      }
      const options = { timeout: SHORT, onLate: ({ member }) => late.push(member) }
      const app = await serve(target, { options, [path]: () => formatted, routes: { '/': handler } })
      expect(await app.get('/')).toMatchObject({ status: 503, json: PROBLEM, whole: true })
      answered.open()
      await wrote
      expect(late).toEqual(['setHeader'])
    })

    test('keeps the answer while it is slow and the handler writes around the guard', async () => {
      const [formatting, acted] = [gate(), gate()]
      const handler = ({ res }) => {
        const write = res.write.bind(res)
        formatting.then(() => setImmediate(() => acted.open([write('late'), res.end()])))
        return never()
      }
      const write = () => formatting.open() ?? acted.then(() => formatted)
      const app = await serve(target, { options: SHORT, [path]: write, routes: { '/': handler } })
      expect(await app.get('/')).toMatchObject({ status: 504, json: formatted.body, whole: true })
    })

    test('a client that leaves meanwhile harms nothing', async () => {
      const [formatting, left, reason] = [gate(), gate(), gate()]
      const write = () => formatting.open() ?? left.then(() => formatted)
      const app = await serve(target, {
        options: SHORT,
        [path]: write,
        routes: { '/': ({ deadline }) => aborted(deadline).then(reason.open).then(never) },
      })
      const call = app.start('/')
      await formatting
      call.leave()
      await sleep(SHORT)
      left.open()
      await sleep(SHORT)
      expect([(await reason).code, app.errors]).toEqual(['ETIMEDOUT', []])
    })
  })

  test('what onTimeout does after its answer is not reported as the handler’s', async () => {
    const [onLate, finished] = [vi.fn(), gate()]
    const onTimeout = async (first, second) => {
      const res = first.res ?? second.raw ?? second
      res.end('mine')
      await sleep(SHORT)
      finished.open(void res.end())
    }
    const app = await serve(target, { options: { timeout: SHORT, onTimeout, onLate }, routes: { '/': never } })
    expect((await app.get('/')).text).toBe('mine')
    await finished
    expect(onLate).not.toHaveBeenCalled()
  })

  test('an onTimeout that writes nothing leaves no client waiting', async () => {
    const app = await serve(target, { options: SHORT, answer: () => {}, routes: { '/': never } })
    expect((await app.get('/')).json).toEqual(PROBLEM)
  })

  test.skipIf(target.framework === 'node')('forward: false keeps the error handler out of the answer', async () => {
    const formatter = vi.fn(() => formatted)
    const app = await serve(target, { options: { timeout: SHORT, forward: false }, formatter, routes: { '/': never } })
    expect((await app.get('/')).json).toEqual(PROBLEM)
    await sleep(SHORT)
    // On Koa it is middleware that was entered, which hears of every timeout. What it writes is dropped.
    expect(formatter).toHaveBeenCalledTimes(target.framework === 'koa' ? 1 : 0)
  })
}
