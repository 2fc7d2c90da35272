import { AsyncLocalStorage } from 'node:async_hooks'
import { fetchWithTimeout } from '@curfew/client'
import { currentDeadline } from '@curfew/node'
import { describe, expect, test } from 'vitest'
import { listen } from '../support/listen.ts'
import { hear, recordEvents } from '../support/record.ts'
import { serve } from '../support/target.ts'
import { aborted, gate, LONG, never, SHORT, sleep, until } from '../support/wait.ts'

export const eventSuite = (target) =>
  describe('events', () => {
    test('each has its request, hidden, and is heard in that request’s async context with no deadline', async () => {
      const [store, heard] = [new AsyncLocalStorage(), []]
      for (const name of ['finish', 'timeout', 'disconnect', 'late', 'settled']) {
        hear(name, (event) => {
          const url = event.request.url ?? event.request.req.path
          heard.push([name, url, store.getStore(), currentDeadline(), 'request' in { ...event }])
        })
      }
      const routes = {
        '/finishes': () => sleep(1, {}),
        '/times-out': {
          options: SHORT,
          handler: ({ deadline }) => aborted(deadline).then(() => Promise.reject(new Error('late'))),
        },
        '/leaves': () => Promise.all([leaving.leave(), never()]),
      }
      const server = (server) => {
        const { emit } = server
        server.emit = (event, req, ...rest) => store.run(req?.url, () => emit.call(server, event, req, ...rest))
      }
      const app = await serve(target, { options: { timeout: LONG, ambient: true }, routes, server })
      await app.get('/finishes')
      await app.get('/times-out')
      const leaving = app.start('/leaves')
      const expected = {
        finish: '/finishes',
        timeout: '/times-out',
        late: '/times-out',
        settled: '/times-out',
        disconnect: '/leaves',
      }
      const rows = Object.entries(expected).map(([name, url]) => [name, url, url, undefined, false])
      await until(() => expect(heard.toSorted()).toEqual(rows.toSorted()))
    })

    // OpenTelemetry ends the server span in such a listener.
    test('a disconnect is published before the `close` listeners that were added in front of the app', async () => {
      const [order, entered] = [[], gate()]
      hear('disconnect', () => order.push('disconnect'))
      const server = (server) =>
        server.prependListener('request', (_req, res) => res.on('close', () => order.push('close')))
      const app = await serve(target, { options: LONG, routes: { '/': () => entered.open() ?? never() }, server })
      await entered.then(app.start('/').leave)
      await until(() => expect(order).toEqual(['disconnect', 'close']))
    })

    test.each([
      ['returns', false, (end) => end.then(() => ({}))],
      ['fails', false, (end) => end.then(() => Promise.reject(new Error('late')))],
      ['returns nothing', true, (end) => end],
      ['ends its response from a callback', true, (end, res) => void end.then(() => res.end())],
    ])('curfew:settled comes once, when a timed-out handler %s', async (how, raw, finish) => {
      const [events, end] = [recordEvents(['settled']), gate()]
      const handler = ({ res, deadline }) => {
        setImmediate(() => deadline.reset(1))
        return finish(end, res)
      }
      const app = await serve(target, {
        options: { timeout: LONG },
        routes: { '/': { raw, handler }, '/quick': () => ({}) },
      })
      await Promise.all([app.get('/'), app.get('/quick')])
      await sleep(SHORT)
      expect(events, how).toEqual([])
      end.open()
      await until(() => expect(events).toMatchObject([{ phase: 'timeout' }]))
      await sleep(SHORT)
      expect(events).toHaveLength(1)
    })

    test.each([{ ambient: true }, { diagnose: true, ambient: false }])(
      'with %o, a call’s event names the route that made it',
      async (options) => {
        const events = recordEvents(['finish'])
        const upstream = await listen((_req, res) => res.end('[]'))
        const handler = async () => (await fetchWithTimeout(upstream.url)).json()
        await (
          await serve(target, { options: { ...options, routes: { 'GET /a': LONG } }, routes: { '/a': handler } })
        ).get('/a')
        expect(events[0]).toMatchObject({ kind: 'call', route: '/a' })
      },
    )
  })
