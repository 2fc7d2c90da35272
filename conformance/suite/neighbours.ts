import { describe, expect, test } from 'vitest'
import { serve } from '../support/target.ts'
import { aborted, gate, LONG, never, SHORT, sleep, until } from '../support/wait.ts'
import { PROBLEM } from './answer.ts'

const headers = { origin: 'https://app.example', 'accept-encoding': 'gzip' }

const fast = ({ session }) => ({ user: Object.assign(session, { user: 'a' }).user })

/** Touches the session, and answers just too late. */
async function handler({ deadline, session, set }) {
  session.user = 'a'
  set('etag', '"abc"')
  await aborted(deadline)
  await sleep(10)
  return { late: 'x'.repeat(2000) }
}

export const neighbourSuite = (target) =>
  describe.each(['before', 'after'])('CORS, compression, a slow session store and a logger %s Curfew', (neighbours) => {
    const spec = { neighbours, save: () => sleep(SHORT * 2), routes: { '/': handler } }

    test('a request in time gets all of them', async () => {
      const app = await serve(target, { ...spec, options: LONG, routes: { '/': fast } })
      const res = await app.get('/', headers)
      expect([res.json, res.headers['content-encoding'], res.headers['set-cookie'].length]).toEqual([
        { user: 'a' },
        'gzip',
        1,
      ])
    })

    test.each([false, undefined])(
      'the timeout answer is whole, keeps CORS and is logged as it was sent (forward: %s)',
      async (forward) => {
        const app = await serve(target, { ...spec, options: { timeout: 150, forward } })
        const res = await app.get('/', headers)
        expect([res.status, res.whole, res.headers['access-control-allow-origin']]).toEqual([503, true, '*'])
        expect(res.text).toMatch(/Service Unavailable/)
        expect(res.headers.etag).not.toBe('"abc"')
        await until(() => expect(app.statuses).toEqual([503]))
      },
    )

    test('a slow formatter’s answer is whole, keeps CORS and is logged as it was sent', async () => {
      const body = { formatted: 'x'.repeat(2000) }
      const path = target.framework === 'node' ? 'answer' : 'formatter'
      const app = await serve(target, { ...spec, options: 150, [path]: () => sleep(SHORT, { status: 504, body }) })
      const res = await app.get('/', headers)
      expect([res.status, res.json, res.headers['access-control-allow-origin']]).toEqual([504, body, '*'])
      await until(() => expect(app.statuses).toEqual([504]))
    })

    test('a session store that hangs does not hold the direct answer back', async () => {
      const app = await serve(target, { ...spec, save: never, options: { timeout: 150, forward: false } })
      expect(await app.get('/')).toMatchObject({ json: PROBLEM, whole: true })
    })

    test('an answer that has gone out without a store that hangs is logged as it was sent', async () => {
      const saved = gate()
      const app = await serve(target, { ...spec, save: () => saved, options: 150 })
      expect((await app.get('/')).status).toBe(503)
      saved.open()
      await until(() => expect(app.statuses).toEqual([503]))
    })

    // The other sessions save before the error handler's head is sent, so the direct answer takes its place.
    test('a session store that hangs does not hold back the last byte of the error handler’s answer', async () => {
      const formatter = target.framework === 'node' ? undefined : () => ({ status: 503, body: PROBLEM })
      const app = await serve(target, { ...spec, save: never, options: 150, formatter })
      expect(await app.get('/')).toMatchObject({ json: PROBLEM, whole: true })
    })

    test('a handler that answers in time, into a store that outlasts the limit, gives one whole answer', async () => {
      const app = await serve(target, {
        ...spec,
        save: () => sleep(300),
        options: { timeout: 150, forward: false },
        routes: { '/': fast },
      })
      const res = await app.get('/', headers)
      // express-session sends the head before it saves. The others save first, and so are late.
      const begun = ['node', 'express'].includes(target.framework) || target.platform === 'Express'
      expect([res.status, res.json, res.whole]).toEqual(begun ? [200, { user: 'a' }, true] : [503, PROBLEM, true])
      await sleep(250)
      expect(app.errors).toEqual([])
    })
  })
