import { PassThrough, pipeline, Readable } from 'node:stream'
import { describe, expect, test, vi } from 'vitest'
import { serve } from '../support/target.ts'
import { aborted, gate, LONG, never, SHORT, sleep, until } from '../support/wait.ts'
import { PROBLEM } from './answer.ts'

const direct = { timeout: SHORT, forward: false }

export const lateSuite = (target) =>
  describe('what comes late', () => {
    test.each([false, undefined])(
      'raw calls from a timer do nothing, chain and call back (forward: %s)',
      async (forward) => {
        const [answered, calledBack, onLate] = [gate(), gate(), vi.fn()]
        const handler = async ({ res }) => {
          await answered
          setTimeout(() => {
            res.statusCode = 200
            res.setHeader('x-late', '1').appendHeader('x-late', '2').removeHeader('x-late')
            res.flushHeaders()
            res
              .writeHead(200, { 'x-late': '3' })
              .write('late', () => res.end('late', () => calledBack.open(res.statusCode)))
          })
        }
        const routes = { '/': { raw: true, handler }, '/next': { options: LONG, handler: () => ({ mine: true }) } }
        const app = await serve(target, { options: { timeout: SHORT, forward, onLate }, routes })
        expect((await app.get('/')).status).toBe(503)
        answered.open()
        expect(await calledBack).toBe(503)
        expect((await app.get('/next')).json).toEqual({ mine: true })
        expect(onLate.mock.calls.map(([late]) => late)).toEqual([{ kind: 'write', member: 'statusCode' }])
      },
    )

    test('an abort listener that answers at once loses', async () => {
      const handler = ({ res, deadline }) =>
        deadline.signal.addEventListener('abort', () => res.writeHead(200).end('mine'))
      const app = await serve(target, { options: direct, routes: { '/': { raw: true, handler } } })
      expect((await app.get('/')).json).toEqual(PROBLEM)
    })

    // HTTP/2's own methods keep their state where no guard can reach.
    test.skipIf(target.http2)('methods bound before expiry do nothing, before the answer or after', async () => {
      const [answered, finished] = [gate(), gate()]
      const handler = async ({ res, deadline }) => {
        const [setHeader, writeHead, write, end] = ['setHeader', 'writeHead', 'write', 'end'].map((name) =>
          res[name].bind(res),
        )
        await aborted(deadline)
        await answered
        setTimeout(() => finished.open([setHeader('a', 'b'), writeHead(200), write('late'), end('late')].length))
      }
      const early = ({ res, deadline }) => deadline.onAbort(res.end.bind(res, 'mine', 'utf8', undefined))
      const app = await serve(target, {
        options: direct,
        routes: { '/': { raw: true, handler }, '/early': { raw: true, handler: early } },
      })
      expect((await app.get('/')).json).toEqual(PROBLEM)
      answered.open()
      await finished
      expect(await app.get('/early')).toMatchObject({ status: 503, json: PROBLEM, whole: true })
    })

    test('a late result is dropped, and onLate hears of it once, with the request', async () => {
      const [answered, onLate] = [gate(), vi.fn()]
      const handler = async ({ set, status }) => {
        await answered
        status(201)
        set('x-late', '1')
        return { late: true }
      }
      const app = await serve(target, { options: { ...direct, onLate }, routes: { '/': handler } })
      await app.get('/', { 'x-id': '7' })
      answered.open()
      await sleep(SHORT)
      expect(onLate.mock.calls.map(([late, request]) => [late.kind, request.headers['x-id']])).toEqual([['write', '7']])
      expect(app.errors).toEqual([])
    })

    test('a late stream is closed, even one that fails', async () => {
      const [answered, source] = [gate(), new PassThrough()]
      const app = await serve(target, { options: direct, routes: { '/': () => answered.then(() => source) } })
      await app.get('/')
      answered.open()
      await until(() => expect(source.destroyed).toBe(true))
      source.emit('error', Object.assign(new Error('gone'), { name: 'AbortError' }))
    })

    test('a late pipe or pipeline closes its source', async () => {
      const [answered, sources] = [gate(), [new Readable({ read() {} }), new Readable({ read() {} })]]
      const handler = async ({ res }) => {
        await answered
        setTimeout(() => pipeline(sources[0], res, () => {}) && sources[1].pipe(res), 10)
      }
      const app = await serve(target, { options: direct, routes: { '/': { raw: true, handler } } })
      await app.get('/')
      answered.open()
      await until(() => expect(sources.map((source) => source.destroyed)).toEqual([true, true]))
    })

    test('a source that also feeds another response stays open', async () => {
      const shared = new PassThrough()
      const handler = ({ res }) => res.write('hello') && void shared.pipe(res)
      const app = await serve(target, { options: LONG, routes: { '/': { raw: true, handler } } })
      const [leaver, stayer] = [app.start('/'), app.start('/')]
      await Promise.all([leaver.head, stayer.head])
      leaver.leave()
      await sleep(SHORT)
      shared.end(' there')
      expect(await stayer.done).toMatchObject({ text: 'hello there', whole: true })
    })

    test('a source that is piped late, and also feeds another response, stays open', async () => {
      const [shared, piped] = [new PassThrough(), gate()]
      const late = ({ res, deadline }) => aborted(deadline).then(() => piped.open(void shared.pipe(res)))
      const stayer = ({ res }) => res.write('hello') && void shared.pipe(res)
      const routes = { '/late': { raw: true, handler: late }, '/': { raw: true, options: LONG, handler: stayer } }
      const app = await serve(target, { options: direct, routes })
      const call = app.start('/')
      await call.head
      await Promise.all([app.get('/late'), piped])
      shared.end(' there')
      expect(await call.done).toMatchObject({ text: 'hello there', whole: true })
    })

    test('a timeout that reaches another request through shared work carries no header along', async () => {
      let reason = null
      const first = async ({ set, deadline }) => {
        set('set-cookie', 'session=first')
        reason = await aborted(deadline)
        return never()
      }
      const routes = { '/first': first, '/second': { options: LONG, handler: () => Promise.reject(reason) } }
      const app = await serve(target, { options: SHORT, routes })
      expect((await app.get('/first')).headers['set-cookie']).toEqual(['session=first'])
      const second = await app.get('/second')
      expect([second.status >= 500, second.headers['set-cookie']]).toEqual([true, undefined])
    })

    test.each([false, undefined])('after slow middleware, nothing more starts (forward: %s)', async (forward) => {
      const [answered, started] = [gate(), vi.fn()]
      const routes = {
        '/last': { before: [() => answered], handler: started },
        '/first': { before: [() => answered, started], handler: started },
      }
      const app = await serve(target, { options: { timeout: SHORT, forward }, routes })
      // Nest runs a list of guards in one go; only the handler can be held back.
      const paths = target.framework === 'nest' ? ['/last'] : ['/last', '/first']
      for (const path of paths) expect((await app.get(path)).status).toBe(503)
      answered.open()
      await sleep(SHORT)
      expect(started).not.toHaveBeenCalled()
    })

    test.each(['handler', 'middleware'])(
      'a late throw in a %s is logged once, and spares the connection’s next request',
      async (where) => {
        const [secondStarted, thrown] = [gate(), gate()]
        const fail = async () => {
          await secondStarted
          setTimeout(thrown.open, SHORT)
          throw new Error('late failure')
        }
        const second = () => {
          secondStarted.open()
          return thrown.then(() => ({ second: true }))
        }
        const first = where === 'handler' ? fail : { before: [fail], handler: never }
        const app = await serve(target, {
          options: direct,
          routes: { '/first': first, '/second': { options: LONG, handler: second } },
        })
        await app.get('/first')
        const [socket] = app.sockets
        expect((await app.get('/second')).json).toEqual({ second: true })
        expect([...app.sockets].map((open) => open === socket)).toEqual([true])
        expect(app.errors).toEqual(['late failure'])
      },
    )

    test('a late destroy spares the connection’s next request', async () => {
      const secondStarted = gate()
      const first = async ({ req, res }) => {
        await secondStarted
        for (const victim of [req.socket, res, req]) victim?.destroy()
      }
      const second = { options: LONG, handler: () => secondStarted.open() ?? sleep(SHORT, { second: true }) }
      const app = await serve(target, {
        options: direct,
        routes: { '/first': { raw: true, handler: first }, '/second': second },
      })
      await app.get('/first')
      expect((await app.get('/second')).json).toEqual({ second: true })
    })

    test('onLate takes a late error in the log’s place', async () => {
      const [error, onLate] = [new Error('late failure'), vi.fn()]
      const handler = ({ deadline }) => aborted(deadline).then(() => Promise.reject(error))
      const app = await serve(target, { options: { ...direct, onLate }, routes: { '/': handler } })
      expect((await app.get('/')).json).toEqual(PROBLEM)
      await sleep(SHORT)
      expect([onLate.mock.calls.map(([late]) => late), app.errors]).toEqual([[{ kind: 'error', error }], []])
    })

    test('errors caused by the abort are not reported', async () => {
      const onLate = vi.fn()
      const wait = ({ signal }) => sleep(LONG, null, { signal })
      const routes = {
        '/reason': ({ deadline }) => deadline.race(never()),
        '/wrapped': ({ deadline }) =>
          wait(deadline).catch((cause) => Promise.reject(new Error('query failed', { cause }))),
        '/middleware': { before: [wait], handler: never },
      }
      const app = await serve(target, { options: { ...direct, onLate }, routes })
      for (const path of Object.keys(routes)) expect((await app.get(path)).json).toEqual(PROBLEM)
      await sleep(SHORT)
      expect([onLate.mock.calls, app.errors]).toEqual([[], []])
    })

    test.each([
      ['throws', () => JSON.parse('')],
      ['rejects', async () => JSON.parse('')],
    ])('an onLate or abort listener that %s is logged', async (_how, fail) => {
      const handler = ({ deadline }) => deadline.onAbort(fail) && never()
      const app = await serve(target, { options: { ...direct, onLate: fail }, routes: { '/': handler } })
      expect((await app.get('/')).json).toEqual(PROBLEM)
      await until(() => expect(app.errors).toEqual(['Unexpected end of JSON input']))
    })
  })
