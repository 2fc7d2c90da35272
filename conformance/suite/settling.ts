import { once } from 'node:events'
import http from 'node:http'
import { PassThrough, pipeline as pipe, Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { finished, pipeline } from 'node:stream/promises'
import { describe, expect, test } from 'vitest'
import { listen } from '../support/listen.ts'
import { serve } from '../support/target.ts'
import { aborted, gate, LONG, never, sleep } from '../support/wait.ts'

export const settlingSuite = (target) =>
  describe('whatever waits on a cut-off response', () => {
    /** Runs `handler` with a promise of the client's answer, and a limit that passes just after it starts. */
    async function expiring(handler, spec = {}) {
      const [answered, outcome] = [gate(), gate()]
      const route = (context) => {
        context.deadline.reset(1)
        Promise.resolve(handler(context, answered)).then(outcome.open, outcome.open)
        return never()
      }
      const options = { timeout: LONG, forward: false }
      const app = await serve(target, { options, ...spec, routes: { '/': { raw: true, handler: route } } })
      expect((await app.get('/', { 'accept-encoding': 'gzip' })).status).toBe(503)
      answered.open()
      return outcome
    }

    const sources = {
      async *generator(first, close) {
        try {
          await first
          yield* ['a', 'b']
        } finally {
          close()
        }
      },
      web: (first, cancel) => new ReadableStream({ pull: (stream) => first.then(() => stream.enqueue('a')), cancel }),
      node: (first, close) =>
        new Readable({
          read() {
            first.then(() => this.push('a'))
          },
        }).on('close', close),
    }
    const cases = Object.keys(sources).flatMap((kind) => [
      [kind, 'before', undefined],
      [kind, 'before', 'after'],
      [kind, 'after', undefined],
    ])
    test.each(cases)(
      'a pipeline from a %s source, begun %s the limit, fails and closes it (neighbours: %s)',
      async (kind, when, neighbours) => {
        const closed = gate()
        const outcome = await expiring(
          async ({ res }, answered) => {
            if (when === 'after') await answered
            await pipeline(sources[kind](answered, closed.open), res)
          },
          { neighbours },
        )
        expect(outcome).toBeInstanceOf(Error)
        await closed
      },
    )

    test('a pipeline from a generator that gives up at the abort does not pass for success', async () => {
      const outcome = await expiring(({ res, deadline }) =>
        pipeline(async function* () {
          await aborted(deadline)
          yield* []
        }, res),
      )
      expect(outcome.code).toBe('ETIMEDOUT')
    })

    test('a pipeline from a stream that ends itself at the abort does not pass for success', async () => {
      const outcome = await expiring(({ res, deadline }) => {
        const source = new PassThrough()
        deadline.onAbort(() => source.end())
        return pipeline(source, res)
      })
      expect(outcome).toBeInstanceOf(Error)
    })

    test('an upstream response that is piped late is closed, with no error on its request', async () => {
      const release = gate()
      const upstream = await listen((_req, res) => release.then(() => res.write('a')))
      const outcome = await expiring(async ({ res }, answered) => {
        answered.then(release.open)
        const body = await new Promise((resolve) => http.get(upstream.url, resolve))
        body.pipe(res)
        await new Promise((resolve) => body.req.on('close', resolve))
        return body.destroyed
      })
      expect(outcome).toBe(true)
    })

    test('a source that another request pipes in the same turn stays open', async () => {
      const [shared, other] = [new PassThrough().end('shared'), new PassThrough()]
      await expiring(async ({ res }, answered) => {
        await answered
        shared.pipe(res)
        await null
        shared.pipe(other)
      })
      expect(await text(other)).toBe('shared')
    })

    test.each(['destroy', 'end'])('an abort listener’s socket.%s() does not lose the answer', async (name) => {
      const outcome = await expiring(
        ({ res: { socket }, deadline }) =>
          new Promise((resolve) => deadline.onAbort(() => resolve(socket[name]() && 'called'))),
      )
      expect(outcome).toBe('called')
    })

    test.each([
      ['stackTraceLimit', 0],
      ['prepareStackTrace', (_error, sites) => sites.length],
    ])('a late pipeline neither throws nor leaks where the app has set Error.%s', async (name, value) => {
      const source = new Readable({ read() {} })
      const outcome = await expiring(async ({ res }, answered) => {
        await answered.then(() => sleep(10))
        const own = Error[name]
        Error[name] = value
        const ended = new Promise((resolve) => pipe(source, res, resolve)).then(() => 'called back')
        const kept = Error[name] === value
        Error[name] = own
        return [kept, await ended]
      })
      expect([outcome, source.destroyed]).toEqual([[true, 'called back'], true])
    })

    test('callbacks get the timeout, even ones that throw it, and other functions are not called', async () => {
      const outcome = await expiring(async ({ res }, answered) => {
        await answered
        let called = false
        res.setTimeout(1, () => (called = true))
        res.write('a', (error) => {
          throw error
        })
        const errors = await Promise.all(
          ['write', 'end'].map((name) => new Promise((resolve) => res[name]('a', resolve))),
        )
        return [errors.map(({ code }) => code), called]
      })
      expect(outcome).toEqual([['ETIMEDOUT', 'ETIMEDOUT'], false])
    })

    // On HTTP/2, `finished` reports the response's end whatever has happened to it.
    test.skipIf(target.http2)('`finished` fails for a handler whose body was dropped', async () => {
      const outcome = await expiring(({ res, deadline }) => aborted(deadline).then(() => finished(res.end('late'))))
      expect(outcome.code).toBe('ETIMEDOUT')
    })

    test.skipIf(target.http2).each([
      [
        'a call was dropped before the answer',
        ({ res, deadline }) => new Promise((resolve) => deadline.onAbort(() => resolve(void res.setHeader('a', '1')))),
      ],
      ['a call was dropped after the answer', ({ res }, answered) => answered.then(() => res.setHeader('a', '1'))],
      ['a silent stream had been piped in time', ({ res }) => void new PassThrough().pipe(res)],
    ])('`finished` fails where %s', async (_how, write) => {
      const outcome = await expiring(async (context, answered) => {
        await write(context, answered)
        await finished(context.res)
      })
      expect(outcome?.code).toBe('ETIMEDOUT')
    })

    test('a wait for `drain` ends', async () => {
      const outcome = await expiring(async ({ res, deadline }) => {
        await aborted(deadline)
        for (const chunk of 'ab') if (!res.write(chunk)) await new Promise((resolve) => res.once('drain', resolve))
        if (!res.write('c')) await once(res, 'drain')
      })
      expect(outcome.code).toBe('ETIMEDOUT')
    })
  })
