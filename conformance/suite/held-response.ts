import { randomBytes } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import { recordEvents } from '../support/record.ts'
import { serve } from '../support/target.ts'
import { gate, LONG, never, SHORT, sleep, until } from '../support/wait.ts'

/** Only Connect middleware can hold a response after its headers. The others' sessions save before those. */
const wrapsEnd = ({ framework, name }) => framework === 'node' || /express/i.test(name)

export const heldResponseSuite = (target) =>
  describe.runIf(wrapsEnd(target)).each(['before', 'after'])(
    'a response that a session %s Curfew holds',
    (neighbours) => {
      const LIMIT = 4 * SHORT
      const signIn = (value) => (context) => Object.assign(context.session, { user: 'a' }) && value

      test.each([
        ['plain', {}, {}],
        ['compressed', {}, { 'accept-encoding': 'gzip' }],
        ['with stream limits', { stream: { idle: LONG } }, {}],
      ])('is broken at the limit, and counts as a timeout (%s)', async (_way, more, headers) => {
        const events = recordEvents(['timeout', 'finish'])
        const routes = { '/': signIn({ cart: ['x'] }) }
        const app = await serve(target, { neighbours, save: never, options: { timeout: LIMIT, ...more }, routes })
        expect((await app.get('/', headers)).whole).toBe(false)
        expect(events).toMatchObject([{ name: 'timeout', phase: 'timeout', limit: LIMIT }])
      })

      test('is broken after a route’s heartbeat too', async () => {
        const handler = (context) => sleep(SHORT * 2, signIn({})(context))
        const routes = { '/': { options: { heartbeat: { after: 10, every: 10 } }, handler } }
        const app = await serve(target, { neighbours, save: never, options: LIMIT * 2, routes })
        expect((await app.get('/')).whole).toBe(false)
      })

      test('is ended if the client has all of it, so that the connection’s next request is served', async () => {
        const handler = ({ res, session }) => {
          session.user = 'a'
          res.setHeader('content-length', 4)
          res.write('file')
          res.end()
        }
        const routes = { '/': { raw: true, handler }, '/next': { options: LONG, handler: () => ({ paid: true }) } }
        const app = await serve(target, { neighbours, save: never, options: LIMIT, routes })
        expect(await app.get('/')).toMatchObject({ text: 'file', whole: true })
        expect([(await app.get('/next')).json, app.sockets.size]).toEqual([{ paid: true }, 1])
      })

      test('is only reported in a dry run', async () => {
        const events = recordEvents(['timeout'])
        const save = () => until(() => expect(events.length).toBe(1))
        const options = { timeout: LIMIT, enforce: false }
        const app = await serve(target, { neighbours, save, options, routes: { '/': signIn({ cart: [] }) } })
        expect(await app.get('/')).toMatchObject({ whole: true, json: { cart: [] } })
        expect(events).toMatchObject([{ enforced: false }])
      })

      test('leaves the connection alone if the store saves after it was broken', async () => {
        const saved = gate()
        const routes = { '/': signIn({}), '/next': () => ({ next: true }) }
        const app = await serve(target, { neighbours, save: () => saved, options: LIMIT, routes })
        await app.get('/')
        saved.open()
        expect([(await app.get('/next')).json, app.errors]).toEqual([{ next: true }, []])
      })

      test('arrives whole after a stream that has outlasted the limit', async () => {
        const handler = async ({ res, session }) => {
          session.user = 'a'
          res.write('a')
          await sleep(1200)
          res.end('b')
        }
        const routes = { '/': { raw: true, handler } }
        const app = await serve(target, { neighbours, save: () => sleep(150), options: 1000, routes })
        expect(await app.get('/')).toMatchObject({ whole: true, text: 'ab' })
      })

      test.each(['identity', 'gzip'])('is not cut for a client that is slow to read (%s)', async (coding) => {
        const text = randomBytes(12_000_000).toString('base64')
        const app = await serve(target, { neighbours, options: 1000, routes: { '/': signIn({ text }) } })
        const call = app.start('/', { headers: { 'accept-encoding': coding } })
        const { body } = await call.head
        body.pause()
        await sleep(2500)
        body.resume()
        const res = await call.done
        expect([res.whole, res.json.text === text]).toEqual([true, true])
      })
    },
  )
