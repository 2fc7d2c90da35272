import { describe, expect, test } from 'vitest'
import { waysToAnswer } from '../support/ledger.ts'
import { serve } from '../support/target.ts'
import { aborted, closed, gate, LONG, never, sleep, until } from '../support/wait.ts'
import { PROBLEM } from './answer.ts'

const direct = { timeout: LONG, forward: false }
const expire = (deadline) => deadline.reset(1) ?? never()

export const faultSuite = (target) =>
  describe('Curfew’s own code', () => {
    test.each(['limit', 'client'])('survives a request whose socket Node has cleared, ended by the %s', async (by) => {
      const [cleared, over] = [gate(), gate()]
      const handler = async ({ req, res, deadline }) => {
        for await (const _ of req) break
        cleared.open()
        if (by === 'limit') deadline.reset(1)
        await Promise.all([aborted(deadline), closed(res)]).then(over.open)
        return never()
      }
      const server = (server) => server.prependListener('request', (req) => delete req.headers['content-type'])
      // Fastify refuses a body without a parser, so the reading is done ahead of it.
      const early = (req, res) => handler({ req, res, deadline: req.deadline })
      const app = await serve(target, { options: direct, server, early, routes: { '/': never } })
      const call = app.upload('/')
      call.request.write('x')
      await cleared
      if (by === 'client') call.leave()
      else expect((await call.done).json).toEqual(PROBLEM)
      await over
      expect(app.errors.filter((message) => !/Parse Error|ECONNRESET/.test(message))).toEqual([])
    })

    test.each(['getHeaderNames', 'writeHead'])('logs a neighbour’s %s that throws, and still answers', async (name) => {
      const handler = ({ res, deadline }) => {
        res[name] = () => {
          throw new Error('bad neighbour')
        }
        return expire(deadline)
      }
      const app = await serve(target, { options: direct, routes: { '/': handler } })
      expect(await app.get('/')).toMatchObject({ status: 503, json: PROBLEM, whole: true })
      await until(() => expect(app.errors).toContain('bad neighbour'))
    })

    // HTTP/2's `req.socket` is a stand-in that Node drops with the stream.
    test.skipIf(target.http2).each(waysToAnswer(target, LONG))(
      'keeps `req.socket` the same object (%s)',
      async (_way, way) => {
        const [answered, seen] = [gate(), gate()]
        const handler = async ({ req, res, deadline }) => {
          const { socket } = req
          const same = []
          res.on('finish', () => same.push(req.socket === socket))
          expire(deadline)
          await aborted(deadline)
          same.push(req.socket === socket)
          await answered.then(() => sleep(10))
          seen.open([...same, req.socket === socket])
          return never()
        }
        await (await serve(target, { ...way, routes: { '/': handler } })).get('/')
        answered.open()
        expect(await seen).toEqual([true, true, true])
      },
    )

    test.skipIf(target.http2)(
      'drops a late write to the socket, and not the next response in the same tick',
      async () => {
        const shared = gate()
        const first = ({ req, deadline }) => shared.then(() => req.socket.write('junk')) && expire(deadline)
        const second = async ({ res }) => {
          setTimeout(shared.open)
          await shared
          res.end('mine')
        }
        const app = await serve(target, {
          options: direct,
          routes: { '/first': first, '/second': { raw: true, handler: second } },
        })
        await app.get('/first')
        expect([await app.get('/second'), app.sockets.size]).toMatchObject([{ status: 200, text: 'mine' }, 1])
      },
    )
  })
