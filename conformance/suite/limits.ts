import { describe, expect, test } from 'vitest'
import { serve } from '../support/target.ts'
import { aborted, gate, LONG, never, SHORT, sleep, trickle } from '../support/wait.ts'

const slow = async () => sleep(SHORT * 3, { ok: true })
const left = ({ deadline }) => ({ left: String(deadline.remaining()), end: deadline.remaining() + deadline.elapsed() })

export const limitSuite = (target) =>
  describe('limits', () => {
    test('the default is 25 s, and false is none', async () => {
      const [usual, off] = [
        await serve(target, { routes: { '/': left } }),
        await serve(target, { routes: { '/': left }, options: { timeout: false } }),
      ]
      expect((await usual.get('/')).json.end).toBeCloseTo(25_000, -3)
      expect((await off.get('/')).json.left).toBe('Infinity')
    })

    test('a route’s may be longer than the app’s, or off', async () => {
      const routes = {
        '/app': never,
        '/longer': { options: '1m', handler: slow },
        '/off': { options: false, handler: slow },
      }
      const app = await serve(target, { options: SHORT, routes })
      const answers = await Promise.all(Object.keys(routes).map((path) => app.get(path)))
      expect(answers.map(({ status }) => status)).toEqual([503, 200, 200])
    })

    test('a route’s may be shorter, and replaces the app’s options one by one', async () => {
      const reason = gate()
      const handler = ({ deadline }) => aborted(deadline).then(reason.open).then(never)
      const routes = { '/': { options: { timeout: SHORT, retryAfter: '2s' }, handler } }
      const app = await serve(target, { options: { timeout: LONG, status: 504, retryAfter: '9s' }, routes })
      const res = await app.get('/')
      expect([res.status, res.headers['retry-after']]).toEqual([504, '2'])
      expect(await reason).toMatchObject({ code: 'ETIMEDOUT', timeout: SHORT, phase: 'timeout' })
    })

    test('a route’s longer limit covers its middleware and its body', async () => {
      const routes = { '/': { options: LONG, before: [slow], handler: ({ body }) => ({ body }) } }
      const app = await serve(target, { options: SHORT, routes })
      const call = app.upload('/')
      await trickle(call, ' ', SHORT, 6)
      call.request.end('[1]')
      expect((await call.done).json).toEqual({ body: [1] })
    })

    test('a function of the request chooses the limit', async () => {
      const timeout = ({ headers }) => JSON.parse(headers['x-limit']).valueOf()
      const app = await serve(target, { options: { timeout }, routes: { '/': slow } })
      const answers = await Promise.all(
        ['10', '0', '"1m"', 'false', '"soon"', 'null'].map((limit) => app.get('/', { 'x-limit': limit })),
      )
      expect(answers.map(({ status }) => status)).toEqual([503, 503, 200, 200, 500, 500])
      await expect.poll(() => app.errors.join()).toContain('invalid result of the timeout function: "soon"')
    })

    test('the handler can move its deadline either way', async () => {
      const reset =
        (limit, then) =>
        ({ deadline }) => {
          deadline.reset(limit)
          return then()
        }
      const routes = {
        '/later': { options: 400, handler: reset(LONG, () => sleep(500, {})) },
        '/sooner': reset(10, never),
      }
      const app = await serve(target, { options: LONG, routes })
      expect([(await app.get('/later')).status, (await app.get('/sooner')).status]).toEqual([200, 503])
    })

    test.each([
      [{ timeout: 0 }, /invalid timeout: 0\. .*use false/],
      [{ timeout: '1,5s' }, /invalid timeout: "1,5s"\. Accepted: milliseconds/],
      [{ timeot: '5s' }, /unknown key "timeot" \("5s"\) in options\. Accepted: timeout, status/],
      [{ status: 200 }, /invalid status: 200\. Accepted: an integer from 400 to 599/],
    ])('%j throws when the app is built', async (options, message) => {
      await expect(serve(target, { options, routes: {} })).rejects.toThrow(message)
      await expect(serve(target, { routes: { '/': { options, handler: slow } } })).rejects.toThrow(message)
    })
  })
