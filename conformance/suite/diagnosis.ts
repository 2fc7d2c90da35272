import { AsyncLocalStorage } from 'node:async_hooks'
import { describe, expect, test } from 'vitest'
import { listen } from '../support/listen.ts'
import { recordEvents, recordLines } from '../support/record.ts'
import { serve } from '../support/target.ts'
import { aborted, block, gate, LONG, never, SHORT, sleep, until } from '../support/wait.ts'

export const diagnosisSuite = (target) =>
  describe('diagnose', () => {
    const options = { timeout: LONG, diagnose: true }

    test('the event, the error and one line of the log say what the request was waiting for', async () => {
      const [events, lines, reason] = [recordEvents(['timeout']), recordLines(), gate()]
      const upstream = await listen((req, res) => (req.url === '/quick' ? res.end() : reason.deadline.reset(SHORT)))
      async function handler({ deadline }) {
        aborted(Object.assign(reason, { deadline }).deadline).then(reason.open)
        for (let count = 0; count < 3; count++) await (await fetch(`${upstream.url}/quick`)).text()
        await fetch(`${upstream.url}/secret?token=1`, { signal: deadline.signal })
      }
      const app = await serve(target, { options, routes: { '/': handler } })
      const host = `127.0.0.1:${upstream.port}`
      expect((await app.get('/')).status).toBe(503)
      const [{ diagnosis }] = events
      expect(diagnosis.waitingOn).toEqual([{ kind: 'http', target: host, elapsed: expect.any(Number) }])
      expect(diagnosis.spent).toContainEqual({ kind: 'http', target: host, count: 3, elapsed: expect.any(Number) })
      expect((await reason).diagnosis).toBe(diagnosis)
      expect(String(diagnosis)).toMatch(
        new RegExp(`^GET .+ timed out after 50 ms: waiting on http \\(${host}\\) for \\d+ ms`),
      )
      expect([...lines, ...app.errors].filter((line) => line.includes(String(diagnosis)))).toHaveLength(1)
    })

    test.each([
      ['does not read', { kind: 'body', target: 'the client' }],
      ['reads', { kind: 'custom', target: 'rows' }],
    ])('a stream that stalls while its client %s names %j', async (client, wait) => {
      const reason = gate()
      recordLines()
      const handler = ({ res, deadline }) => {
        deadline.track('rows', aborted(deadline)).then(reason.open)
        res.write(Buffer.alloc(client === 'reads' ? 1 : 3e7))
      }
      const routes = { '/': { raw: true, handler } }
      const app = await serve(target, { options: { ...options, stream: { idle: 200 } }, routes })
      const { body } = await app.start('/').head
      if (client !== 'reads') body.pause()
      expect((await reason).diagnosis.waitingOn).toMatchObject([wait])
    })

    /** What `store` holds each time that a line about a timeout is logged. */
    function recordIds(store, app) {
      const ids = []
      for (const log of [recordLines(), app.errors]) {
        log.push = (line) => line.includes('timed out after') && ids.push(store.getStore())
      }
      return ids
    }

    // A plain server has no middleware.
    test.skipIf(target.framework === 'node')(
      'the line is logged in the async context that middleware after Curfew has entered',
      async () => {
        const store = new AsyncLocalStorage()
        const within = (next) => store.run('own', next)
        const app = await serve(target, { options: { ...options, timeout: SHORT * 4 }, within, routes: { '/': never } })
        const ids = recordIds(store, app)
        await app.get('/')
        expect(ids).toEqual(['own'])
      },
    )

    test('the line is logged in its own request’s async context when other code notices the expiry', async () => {
      const [store, entered] = [new AsyncLocalStorage(), gate()]
      const handler = ({ deadline }) => entered.open(deadline) ?? never()
      const app = await serve(target, { options, routes: { '/': handler } })
      const [ids, call, deadline] = [recordIds(store, app), app.start('/'), await entered]
      deadline.reset(1)
      block(5)
      expect(store.run('other', () => deadline.aborted)).toBe(true)
      await call.done
      expect(ids).toEqual([undefined])
    })

    test('the error path can read it, and none of it reaches a client that is sent the whole error', async () => {
      recordLines()
      let seen = null
      const send = (error) => {
        seen = error.diagnosis
        const members = (each) => Object.getOwnPropertyNames(each).map((name) => each[name])
        return { status: 503, body: { error, all: [error, error.cause ?? {}].map(members) } }
      }
      const handler = ({ deadline }) => Promise.all([deadline.track('secret', never()), deadline.reset(1)])
      const path = target.framework === 'node' ? { answer: send } : { formatter: send }
      const { text } = await (await serve(target, { options, ...path, routes: { '/': handler } })).get('/')
      expect([seen.waitingOn[0].target, /Timed out/.test(text), text.includes('secret')]).toEqual([
        'secret',
        true,
        false,
      ])
    })

    test('a client that is still sending is named, and one whose body the app has not read is not', async () => {
      const events = recordEvents(['timeout'])
      recordLines()
      const routes = { '/': () => ({}), '/unread': { before: [never], handler: never } }
      const app = await serve(target, { options: { ...options, timeout: SHORT * 4 }, routes })
      const slow = app.upload('/')
      slow.request.write('[')
      await slow.done
      const unread = app.open('/unread', { method: 'POST', headers: { 'content-type': 'text/csv' } })
      unread.request.write('a')
      await unread.done
      // Fastify answers 415 to a type that it has no parser for.
      const kinds = events.map(({ diagnosis }) => diagnosis.waitingOn.map(({ kind }) => kind))
      expect([kinds[0], kinds[1] ?? []]).toEqual([['body'], []])
    })

    test('a blocked event loop is named', async () => {
      const events = recordEvents(['timeout'])
      recordLines()
      const handler = ({ deadline }) => Promise.all([deadline.reset(SHORT), block(SHORT * 6), never()])
      await (await serve(target, { options, routes: { '/': handler } })).get('/')
      expect(events[0].diagnosis.spent).toMatchObject([{ kind: 'loop' }])
    })

    test('it cancels nothing, and a route may turn it on or off', async () => {
      const [events, end, fetched] = [recordEvents(['timeout']), gate(), gate()]
      recordLines()
      const upstream = await listen((_req, res) => end.then(() => res.end('whole')))
      const on = {
        options: { diagnose: true },
        handler: async () => fetched.open(await (await fetch(upstream.url)).text()),
      }
      await (await serve(target, { options: { timeout: SHORT * 4 }, routes: { '/': on } })).get('/')
      end.open()
      const off = { options: { diagnose: false, timeout: SHORT }, handler: never }
      await (await serve(target, { options, routes: { '/': off } })).get('/')
      expect([await fetched, events.map(({ diagnosis }) => diagnosis?.waitingOn[0].kind)]).toEqual([
        'whole',
        ['http', undefined],
      ])
    })

    test('among 200 requests at once, each is given its own waits and no others', async () => {
      const [events, deadlines] = [recordEvents(['timeout']), []]
      recordLines()
      const upstreams = await Promise.all(
        [0, 1, 2, 3].map(() => listen((req, res) => req.url === '/quick' && res.end())),
      )
      async function handler({ req, deadline }) {
        const id = Number(req.headers.id)
        await sleep(id % 7)
        await deadline.track(
          `request ${id}`,
          fetch(`${upstreams[id % 4].url}/quick`).then((res) => res.text()),
        )
        deadlines.push(deadline)
        await fetch(upstreams[(id + 1) % 4].url, { signal: deadline.signal })
      }
      const app = await serve(target, { options, routes: { '/': handler } })
      const answers = Promise.all(Array.from({ length: 200 }, (_, id) => app.get('/', { id })))
      await until(() => expect(deadlines).toHaveLength(200))
      for (const deadline of deadlines) deadline.reset(SHORT)
      await answers
      expect(events).toHaveLength(200)
      for (const { diagnosis } of events) {
        const own = diagnosis.spent.find(({ kind }) => kind === 'custom')
        const hostOf = (offset) => `127.0.0.1:${upstreams[(Number(own.target.slice(8)) + offset) % 4].port}`
        expect(diagnosis.waitingOn).toMatchObject([{ target: hostOf(1) }])
        expect(diagnosis.spent.filter(({ kind }) => kind === 'http')).toMatchObject([{ target: hostOf(0), count: 1 }])
      }
    })
  })
