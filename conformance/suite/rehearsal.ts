import { Readable } from 'node:stream'
import { createAdvisor, currentDeadline } from '@curfew/node'
import { describe, expect, onTestFinished, test } from 'vitest'
import { queued, queueHeader } from '../support/queued.ts'
import { recordEvents } from '../support/record.ts'
import { serve } from '../support/target.ts'
import { closed, gate, LONG, never, SHORT, sleep, until } from '../support/wait.ts'

const ALL = ['timeout', 'disconnect', 'finish', 'shed', 'settled']

export const rehearsalSuite = (target) =>
  describe('enforce: false', () => {
    const rehearse = (options, routes) => serve(target, { options: { enforce: false, ...options }, routes })
    const passed = (events, name = 'timeout') => until(() => expect(events.map((each) => each.name)).toContain(name))

    test('a request runs past its limit with a live signal, and the events tell both times', async () => {
      const events = recordEvents(ALL)
      const handler = async ({ deadline }) => {
        await passed(events)
        await sleep(SHORT * 2)
        return [deadline.aborted, deadline.signal.aborted, String(currentDeadline().remaining())]
      }
      const app = await rehearse({ timeout: SHORT, ambient: true }, { '/': handler })
      expect(await app.get('/')).toMatchObject({ status: 200, json: [false, false, 'Infinity'] })
      await until(() =>
        expect(events).toMatchObject([
          { name: 'timeout', phase: 'timeout', limit: SHORT, enforced: false },
          { name: 'finish', enforced: false },
        ]),
      )
      expect(events[1].elapsed).toBeGreaterThan(SHORT * 2)
    })

    test('a client that leaves aborts nothing, and the handler’s end is still told', async () => {
      const events = recordEvents(ALL)
      const seen = gate()
      const handler = async ({ res, deadline }) => {
        await Promise.all([closed(res), call.leave()])
        seen.open(deadline.signal.aborted)
        return {}
      }
      const call = (await rehearse({ timeout: LONG }, { '/': handler })).start('/')
      expect(await seen).toBe(false)
      await until(() => expect(events).toMatchObject([{ name: 'disconnect', enforced: false }, { name: 'finish' }]))
    })

    test.each([
      ['budget', { budgetHeader: 'x-budget' }, () => ({ 'x-budget': '0' })],
      ['queue', { queueHeader }, () => queued(LONG * 2)],
    ])('a request that arrives with no time left is served, and told of as %s', async (phase, options, headers) => {
      const events = recordEvents(['timeout'])
      const app = await rehearse({ timeout: LONG, ...options }, { '/': () => ['served'] })
      expect((await app.get('/', headers())).json).toEqual(['served'])
      expect(events).toMatchObject([{ phase, enforced: false }])
    })

    test('a silent stream is not broken', async () => {
      const events = recordEvents(['timeout'])
      async function* pieces() {
        yield 'a'
        await passed(events)
        yield 'b'
      }
      const app = await rehearse(
        { stream: { idle: SHORT } },
        { '/': () => Readable.from(pieces(), { objectMode: false }) },
      )
      expect([await app.get('/'), events]).toMatchObject([{ text: 'ab', whole: true }, [{ phase: 'stream.idle' }]])
    })

    test.each(['idle', 'total'])('an upload that passes upload.%s arrives whole', async (limit) => {
      const events = recordEvents(['timeout'])
      const call = (await rehearse({ upload: { [limit]: SHORT } }, { '/': ({ body }) => body })).upload('/')
      call.request.write('[1')
      await passed(events)
      call.request.end(']')
      expect([await call.done, events]).toMatchObject([{ json: [1] }, [{ phase: `upload.${limit}` }]])
    })

    test('shed refuses nothing, and tells what it would', async () => {
      const events = recordEvents(['shed'])
      const end = gate()
      const app = await rehearse({ timeout: SHORT, shed: true }, { '/': () => end.then(() => ['served']) })
      const calls = []
      await until(() => {
        calls.push(app.get('/'))
        expect(events[0]).toMatchObject({ enforced: false })
      })
      end.open()
      expect(new Set((await Promise.all(calls)).map(({ status }) => status))).toEqual(new Set([200]))
    })

    test('heartbeats go on past the limit', async () => {
      const events = recordEvents(['timeout'])
      const options = { timeout: SHORT * 2, heartbeat: { after: 10, every: 10, mode: 'whitespace' } }
      const app = await rehearse(options, { '/': () => passed(events).then(() => sleep(SHORT, [1])) })
      expect((await app.get('/')).text).toMatch(/^ +\[1\]$/)
    })

    test('one route may enforce while the app rehearses, and the other way round', async () => {
      const enforcing = await rehearse(
        { timeout: LONG },
        { '/': { options: { enforce: true, timeout: SHORT }, handler: never } },
      )
      const route = { options: { enforce: false, timeout: 1 }, handler: () => sleep(SHORT, {}) }
      const rehearsing = await serve(target, { options: { timeout: LONG }, routes: { '/': route } })
      expect([(await enforcing.get('/')).status, (await rehearsing.get('/')).status]).toEqual([503, 200])
    })

    test('the advisor sees the true duration of a request that passes its limit and loses its client', async () => {
      const advisor = createAdvisor({ minSamples: 1 })
      onTestFinished(() => advisor.close())
      const [events, end] = [recordEvents(ALL), gate()]
      const call = (await rehearse({ timeout: SHORT }, { '/': () => end.then(() => ({})) })).start('/')
      await passed(events)
      call.leave()
      await passed(events, 'disconnect')
      await sleep(SHORT * 4)
      end.open()
      await until(() => expect(advisor.report()).toMatchObject([{ samples: 1, timeoutRate: 1, caveat: undefined }]))
      expect(advisor.report()[0].p50).toBeGreaterThan(SHORT * 4)
    })
  })
