import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Deadline } from '@curfew/core'
import { currentDeadline, runWithDeadline } from '@curfew/node'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { serve } from '../support/target.ts'
import { aborted, gate, LONG, never, SHORT, sleep, trickle } from '../support/wait.ts'

const isOwn = ({ deadline }) => ({ own: currentDeadline() === deadline, none: currentDeadline() === undefined })
const end = ({ deadline }) => ({ end: deadline.remaining() + deadline.elapsed() })

export const budgetSuite = (target) => {
  describe('ambient', () => {
    test('is off by default, and a route can turn it on or off', async () => {
      const routes = {
        '/': isOwn,
        '/on': { options: { ambient: true }, handler: isOwn },
        '/off': { options: { ambient: false }, handler: isOwn },
      }
      const [off, on] = [await serve(target, { routes }), await serve(target, { routes, options: { ambient: true } })]
      const answers = [await off.get('/on'), await off.get('/'), await on.get('/'), await on.get('/off')]
      expect(answers.map(({ json }) => json.own || (json.none && 'none'))).toEqual([true, 'none', true, 'none'])
    })

    test.each([
      ['application/json', '[', ']'],
      [
        'multipart/form-data; boundary=b',
        '--b\r\nContent-Disposition: form-data; name="f"; filename="f"\r\n\r\n',
        '\r\n--b--\r\n',
      ],
    ])('survives parsing %s, with requests interleaved', async (type, start, finish) => {
      const folder = mkdtempSync(join(tmpdir(), 'curfew-'))
      onTestFinished(() => rmSync(folder, { recursive: true }))
      const route = {
        multipart: type.includes('multipart') && folder,
        handler: (context) => sleep(10).then(() => isOwn(context)),
      }
      const app = await serve(target, { options: { ambient: true }, routes: { '/': route } })
      const upload = async () => {
        const call = app.upload('/', { 'content-type': type })
        call.request.write(start)
        await trickle(call, ' ', 5, 5)
        call.request.end(finish)
        return (await call.done).json.own
      }
      expect(await Promise.all([upload(), upload(), upload()])).toEqual([true, true, true])
    })

    test('holds inside the request’s and the response’s listeners', async () => {
      const closed = gate()
      const handler = ({ req, res, deadline }) => {
        res.on('finish', () => closed.open(currentDeadline() === deadline))
        req.resume().on('end', () => res.end(String(currentDeadline() === deadline)))
      }
      const app = await serve(target, { options: { ambient: true }, routes: { '/': { raw: true, handler } } })
      expect([(await app.get('/')).text, await closed]).toEqual(['true', true])
    })

    test('holds inside listeners that the socket sets off', async () => {
      const drained = gate()
      const handler = ({ res, deadline }) =>
        void res.once('drain', () => drained.open(currentDeadline() === deadline)).write(Buffer.alloc(2 ** 22))
      const app = await serve(target, { options: { ambient: true }, routes: { '/': { raw: true, handler } } })
      app.start('/')
      expect(await drained).toBe(true)
    })

    test('after expiry, the answer and any clean-up can run under a fresh deadline', async () => {
      const cleaned = gate()
      const handler = async ({ deadline }) => {
        await aborted(deadline)
        using fresh = new Deadline(LONG)
        const inside = await runWithDeadline(fresh, () => sleep(5).then(() => currentDeadline().aborted))
        cleaned.open([inside, currentDeadline().aborted])
        return {}
      }
      const answer = () => ({ status: 503, body: { none: currentDeadline() === undefined } })
      const app = await serve(target, { options: { timeout: SHORT, ambient: true }, answer, routes: { '/': handler } })
      expect([(await app.get('/')).json, await cleaned]).toEqual([{ none: true }, [false, true]])
    })

    // A plain server has no error handler.
    test.skipIf(target.framework === 'node')('the error handler does not inherit the spent deadline', async () => {
      const formatter = () => sleep(5).then(() => ({ status: 503, body: { none: currentDeadline() === undefined } }))
      const app = await serve(target, { options: { timeout: SHORT, ambient: true }, formatter, routes: { '/': never } })
      expect((await app.get('/')).json).toEqual({ none: true })
    })

    test('work that outlives a good response is not killed', async () => {
      const later = gate()
      const handler = () => sleep(600).then(() => later.open(currentDeadline().child(Infinity).aborted)) && {}
      const app = await serve(target, { options: { timeout: 400, ambient: true }, routes: { '/': handler } })
      expect([(await app.get('/')).status, await later]).toEqual([200, false])
    })
  })

  describe('budgetHeader', () => {
    test('only shortens, even a route’s longer limit, and ignores junk', async () => {
      const routes = {
        '/': end,
        '/longer': { options: '1h', handler: end },
        '/grpc': { options: { budgetHeader: 'grpc-timeout' }, handler: end },
      }
      const app = await serve(target, { options: { timeout: '1m', budgetHeader: 'X-Budget' }, routes })
      const seconds = async (path, headers) => Math.round((await app.get(path, headers)).json.end / 1000)
      expect(await seconds('/', { 'x-budget': '20000' })).toBe(20)
      expect(await seconds('/longer', { 'x-budget': '90000' })).toBe(90)
      expect(await seconds('/grpc', { 'grpc-timeout': '20S' })).toBe(20)
      for (const value of ['90000', 'soon', '-5', '1.5', '1e3', '', ['9000', '9000'], '9'.repeat(400)]) {
        expect(await seconds('/', { 'x-budget': value }), String(value)).toBe(60)
      }
    })

    test('is not read unless asked for', async () => {
      const app = await serve(target, { routes: { '/': end } })
      expect((await app.get('/', { 'grpc-timeout': '0m', 'connect-timeout-ms': '0' })).status).toBe(200)
    })

    test('expires the request, and no reset gets past it', async () => {
      const reason = gate()
      const handler = ({ deadline }) => {
        deadline.reset(LONG)
        return aborted(deadline).then(reason.open).then(never)
      }
      const app = await serve(target, { options: { budgetHeader: 'x-budget' }, routes: { '/': handler } })
      expect((await app.get('/', { 'x-budget': '200' })).status).toBe(503)
      expect(await reason).toMatchObject({ phase: 'budget', timeout: 200 })
    })

    test.each(['app', 'route'])(
      'a spent budget is answered without starting the route (set on the %s)',
      async (where) => {
        const [handler, options] = [vi.fn(), { budgetHeader: 'x-budget' }]
        const app = await serve(
          target,
          where === 'app' ? { options, routes: { '/': handler } } : { routes: { '/': { options, handler } } },
        )
        expect(await app.get('/', { 'x-budget': '0' })).toMatchObject({ status: 503, whole: true })
        expect(handler).not.toHaveBeenCalled()
      },
    )
  })
}
