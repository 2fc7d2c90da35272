import { fetchWithTimeout } from '@curfew/client'
import { currentDeadline, shield } from '@curfew/node'
import { describe, expect, test, vi } from 'vitest'
import { upstream } from '../client/upstream.ts'
import { hear, recordEvents, recordLines, recordWarnings } from '../support/record.ts'
import { serve } from '../support/target.ts'
import { aborted, closed, gate, LONG, never, sleep, until } from '../support/wait.ts'

const outcome = (promise) =>
  promise.then(
    ({ status }) => status,
    ({ name }) => name,
  )

export const writeSuite = (target) => {
  /** Serves a handler that runs `work` once its limit has passed, or would have. Resolves with the result of `work`. */
  async function afterLimit(method, options, work, routeOptions = undefined) {
    const [passed, result] = [gate(), gate()]
    hear('timeout', passed.open)
    const handler = async ({ deadline }) => {
      deadline.reset(1)
      await passed
      result.open([await work(deadline)])
      return {}
    }
    const routes = { '/orders': { handler, options: routeOptions } }
    const app = await serve(target, { options: { timeout: LONG, onLate() {}, ...options }, routes })
    const { status } = await app.start('/orders', { method }).done
    return { status, result: (await result)[0] }
  }

  describe("ambient: 'reads'", () => {
    test.each([
      ['GET', true],
      ['HEAD', true],
      ['POST', false],
      ['PUT', false],
      ['DELETE', false],
    ])(
      'on %s the deadline is ambient: %s. Each gets its timeout response and its signal',
      async (method, isAmbient) => {
        const look = (deadline) => [currentDeadline() === deadline, deadline.signal.aborted]
        expect(await afterLimit(method, { ambient: 'reads' }, look)).toEqual({ status: 503, result: [isAmbient, true] })
      },
    )

    test('a POST that has timed out still makes its calls, with no warning', async () => {
      const [api, warnings, events] = [await upstream(), recordWarnings(), recordEvents(['unsent'])]
      const undo = () => outcome(fetchWithTimeout(`${api.url}/ok`, { method: 'POST' }))
      expect(await afterLimit('POST', { ambient: 'reads' }, undo)).toEqual({ status: 503, result: 200 })
      expect([warnings, events]).toEqual([[], []])
    })

    test('a POST that fails by an abort of its own after the limit has that reported as a late error', async () => {
      const late = gate()
      const handler = async ({ deadline, res }) => {
        deadline.reset(1)
        await until(() => expect(res.writableEnded).toBe(true))
        await sleep(LONG, null, { signal: AbortSignal.abort() })
      }
      const onLate = (each) => each.kind === 'error' && late.open(each.error)
      await (
        await serve(target, { options: { timeout: LONG, ambient: 'reads', onLate }, routes: { '/': handler } })
      ).post('/', {}).done
      expect((await late).name).toBe('AbortError')
    })

    // With no router, Curfew does not see the steps of a handler.
    test.skipIf(target.framework === 'node')(
      'a POST whose route is cut short between two steps is reported',
      async () => {
        const [events, answered, handler] = [recordEvents(['late']), gate(), vi.fn()]
        recordLines()
        const before = [(deadline) => deadline.reset(1) ?? answered]
        const app = await serve(target, {
          options: { timeout: LONG, ambient: 'reads' },
          routes: { '/': { before, handler } },
        })
        await app.start('/', { method: 'POST' }).done.then(answered.open)
        await until(() => expect(events.filter(({ late }) => late.member === 'next')).toHaveLength(1))
        expect(handler).not.toHaveBeenCalled()
      },
    )

    test('a POST that only times out in its handler is not reported as cut short', async () => {
      const events = recordEvents(['late'])
      await afterLimit('POST', { ambient: 'reads' }, () => sleep(20))
      await sleep(20)
      expect(events.filter(({ late }) => late.member === 'next')).toEqual([])
    })

    test.each([
      ['POST', true],
      ['GET', false],
    ])('a route for %s can say %s', async (method, ambient) => {
      const { result } = await afterLimit(method, { ambient: 'reads' }, () => Boolean(currentDeadline()), { ambient })
      expect(result).toBe(ambient)
    })
  })

  describe('curfew:unsent', () => {
    test.each([
      [true, 'TimeoutError'],
      [false, 200],
    ])('tells of a write after the limit, and of no read or shielded write (enforce: %s)', async (enforce, fate) => {
      const [api, events] = [await upstream(), recordEvents(['unsent'])]
      recordLines()
      const call = (method) => outcome(fetchWithTimeout(`${api.url}/ok`, { method }))
      const work = async () => [await call('GET'), await call('PUT'), await shield(() => call('POST'))]
      const { result } = await afterLimit('POST', { ambient: true, enforce }, work)
      expect(result).toEqual([fate, fate, 200])
      const [host, route] = [new URL(api.url).host, target.framework === 'node' ? undefined : '/orders']
      expect(events).toMatchObject([{ kind: 'call', method: 'PUT', host, route, enforced: enforce }])
    })

    test.each([true, false])(
      'tells of a write after a disconnect, but not of clean-up (enforce: %s)',
      async (enforce) => {
        const [api, events, started, done] = [await upstream(), recordEvents(['unsent']), gate(), gate()]
        recordLines()
        const call = (method) => outcome(fetchWithTimeout(`${api.url}/ok`, { method }))
        const handler = async ({ res }) => {
          started.open()
          await closed(res)
          await call('PUT')
          setTimeout(() => done.open(call('PATCH')), 20)
          return {}
        }
        const app = await serve(target, {
          options: { timeout: LONG, ambient: true, enforce },
          routes: { '/': handler },
        })
        const request = app.post('/', {})
        await started.then(request.leave)
        expect([await done, events]).toMatchObject([200, [{ method: 'PUT', enforced: enforce }]])
      },
    )
  })

  describe('curfew:ignored', () => {
    class LedgerError extends Error {}

    async function ignoredFor(work) {
      const [heard, done] = [[], gate()]
      hear('ignored', (event) => heard.push(event))
      const handler = ({ deadline }) => deadline.reset(1) ?? work(deadline, done.open)
      const app = await serve(target, { options: { timeout: LONG }, routes: { '/': handler } })
      await Promise.all([app.get('/'), done])
      await sleep(20)
      expect(app.errors.filter((message) => !message.startsWith('Timed out'))).toEqual([])
      return heard
    }

    test('has an error of the app’s own whose cause is the abort, once', async () => {
      const fails = async (deadline, done) => {
        const cause = await aborted(deadline)
        done()
        throw new LedgerError('Charged, but not recorded', { cause })
      }
      const heard = await ignoredFor(fails)
      await until(() => expect(heard.map(({ error }) => error.message)).toEqual(['Charged, but not recorded']))
      expect(heard[0]).toMatchObject({ kind: 'request', method: 'GET' })
    })

    test('has the reason itself, if the handler throws that', async () => {
      const heard = await ignoredFor((deadline, done) => deadline.race(never()).finally(done))
      expect(heard.map(({ error }) => error.name)).toEqual(['TimeoutError'])
    })

    test('has nothing for a handler that only hangs', async () => {
      expect(await ignoredFor((_deadline, done) => done() ?? never())).toEqual([])
    })
  })
}
