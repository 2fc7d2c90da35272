import { describe, expect, test } from 'vitest'
import { FAST } from '../support/beating.ts'
import { serve } from '../support/target.ts'
import { gate, LONG, never, SHORT, sleep } from '../support/wait.ts'
import { echoAfter, upgrade } from '../support/websocket.ts'

/** Moves the limit to just ahead, so that it passes after the step that is under test however slow the machine is. */
const shorten = (deadline) => deadline.reset(10)

export const takeoverSuite = (target) =>
  // An HTTP/2 connection is shared, and no handler can have it.
  describe.skipIf(target.http2)('a connection that the app takes over', () => {
    const extras = [{}, { heartbeat: FAST }, { stream: { idle: 20, total: 20 } }]

    test.each(extras)('a WebSocket outlives the limit (%j)', async (options) => {
      const handler = async ({ req, deadline }) => {
        // Longer than it takes to the first beat.
        await sleep(SHORT)
        shorten(deadline)
        upgrade(req)
        return never()
      }
      const app = await serve(target, {
        options: { timeout: LONG, ...options },
        routes: { '/': { raw: true, handler } },
      })
      expect([await echoAfter(app.url, SHORT * 2), app.errors]).toEqual(['still here', []])
    })

    test('a slow handshake gets the answer, and a late one harms nothing', async () => {
      const [answered, late] = [gate(), gate()]
      const handler = ({ req }) => answered.then(() => late.open(upgrade(req)))
      const routes = { '/': { raw: true, handler }, '/next': { options: LONG, handler: () => ({ ok: true }) } }
      const app = await serve(target, { options: { timeout: SHORT, forward: false, heartbeat: FAST }, routes })
      expect(await echoAfter(app.url, 0)).toBe('Unexpected server response: 503')
      answered.open()
      await late
      expect((await app.get('/next')).json).toEqual({ ok: true })
    })

    test.each([{}, { heartbeat: { after: 300, every: 10 } }])(
      'a response on the bare socket is left alone (%j)',
      async (options) => {
        const handler = async ({ req: { socket }, deadline }) => {
          shorten(deadline)
          socket.write('HTTP/1.1 200 OK\r\nContent-Length: 10\r\n\r\nfirst,')
          await sleep(options.heartbeat ? 350 : SHORT)
          socket.end('last')
          return never()
        }
        const app = await serve(target, {
          options: { timeout: LONG, ...options },
          routes: { '/': { raw: true, handler } },
        })
        expect(await app.get('/')).toMatchObject({ status: 200, text: 'first,last', whole: true })
      },
    )

    test('neither an earlier response on the connection nor a 1xx message counts as one', async () => {
      const handler = ({ res, deadline }) => {
        res.writeEarlyHints({ link: '</a.css>; rel=preload; as=style' })
        res.writeProcessing()
        res.writeContinue()
        shorten(deadline)
        return never()
      }
      const app = await serve(target, { options: LONG, routes: { '/first': () => ({}), '/': handler } })
      await app.get('/first')
      expect([(await app.get('/')).status, app.sockets.size]).toEqual([503, 1])
    })
  })
