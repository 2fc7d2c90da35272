import { AsyncResource } from 'node:async_hooks'
import { once } from 'node:events'
import http from 'node:http'
import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import { currentDeadline, shield } from '@curfew/node'
import { describe, expect, test, vi } from 'vitest'
import { listen } from '../support/listen.ts'
import { serve } from '../support/target.ts'
import { aborted, closed, gate, LONG, never, sleep, until } from '../support/wait.ts'

const ambient = () => (currentDeadline() === undefined ? 'none' : currentDeadline().aborted ? 'aborted' : 'live')

/** Tells at any later time what a timer that was started here would find. */
const probe = () => AsyncResource.bind(ambient)

export const ownershipSuite = (target) => {
  /** Sends one request to `makeSpec(abort)`, whose steps call `abort(deadline)` to end it in the given way. */
  async function aborting(way, makeSpec, method = 'GET') {
    let call = null
    const abort = (deadline) => {
      if (way === 'a timeout') deadline.reset(1)
      else call.leave()
      return aborted(deadline)
    }
    const spec = makeSpec(abort)
    const app = await serve(target, {
      ...spec,
      options: { timeout: LONG, ambient: true, onLate() {}, ...spec.options },
    })
    call = app.start('/', { method })
    return call
  }

  describe.each(['a timeout', 'a disconnect'])('the ambient deadline after %s', (way) => {
    test.each(['returns', 'throws'])('stays while the handler runs, and goes when it %s', async (ending) => {
      const [reached, release] = [gate(), gate()]
      const handler = (abort) => async (context) => {
        const later = probe()
        await abort(context.deadline)
        reached.open(later)
        await release
        if (ending === 'throws') context.deadline.throwIfAborted()
        return {}
      }
      await aborting(way, (abort) => ({ routes: { '/': handler(abort) } }))
      const later = await reached
      await sleep(20)
      expect(later()).toBe('aborted')
      release.open()
      await sleep(0)
      expect(later()).toBe('none')
    })

    test('goes when the handler ends its response, though its promise is pending', async () => {
      const seen = gate()
      const handler = (abort) => async (context) => {
        await abort(context.deadline)
        const before = ambient()
        context.res.end()
        seen.open([before, ambient()])
        return never()
      }
      await aborting(way, (abort) => ({ routes: { '/': { raw: true, handler: handler(abort) } } }))
      expect(await seen).toEqual(['aborted', 'none'])
    })

    test('is gone at once from a timer that middleware started before the handler', async () => {
      let later = null
      const seen = gate()
      const handler = (abort) => (context) =>
        abort(context.deadline).then(() => seen.open([later(), ambient()]) ?? never())
      const early = () => {
        later = probe()
      }
      await aborting(way, (abort) => ({ early, routes: { '/': { options: LONG, handler: handler(abort) } } }))
      expect(await seen).toEqual(['none', 'aborted'])
    })

    test('is absent from all that cleans up, while the handler still has it', async () => {
      const seen = {}
      const note = async (name) => {
        const first = ambient()
        await sleep(1)
        seen[name] = [first, ambient()].join()
      }
      const transaction = { begin: async () => ({ commit() {}, rollback: () => note('rollback') }) }
      const formatter = () => note('error handler').then(() => ({ status: 503, body: {} }))
      const handler = (abort) => async (context) => {
        const { req, res, deadline } = context
        deadline.signal.addEventListener('abort', () => note('abort'))
        res.on('close', () => note('response close'))
        req.on('close', () => note('request close'))
        await abort(deadline)
        await note('handler')
        // After a timeout the error path runs beside the handler, and after a disconnect only once that has failed.
        return way === 'a timeout' ? never() : Promise.reject(deadline.reason)
      }
      const hasErrorPath = target.framework !== 'node'
      await aborting(way, (abort) => ({
        ...(hasErrorPath && { formatter, transaction }),
        routes: { '/': handler(abort) },
      }))
      const names = ['abort', 'response close', 'request close', ...(hasErrorPath ? ['rollback', 'error handler'] : [])]
      const expected = Object.fromEntries(names.map((name) => [name, 'none,none']))
      await until(() => expect(seen).toEqual({ ...expected, handler: 'aborted,aborted' }))
    })

    test('does not reach shielded work', async () => {
      const seen = gate()
      const handler = (abort) => (context) =>
        shield(async () => {
          await abort(context.deadline)
          seen.open(ambient())
        }).then(never)
      await aborting(way, (abort) => ({ routes: { '/': handler(abort) } }))
      expect(await seen).toBe('live')
    })
  })

  test('a handler that notices its expiry in its first turn keeps the aborted deadline while the error path runs', async () => {
    const seen = gate()
    async function handler({ deadline }) {
      deadline.reset(0)
      await sleep(20)
      return seen.open(ambient()) ?? {}
    }
    const formatter = target.framework === 'node' ? undefined : () => ({ status: 503, body: {} })
    await (await serve(target, { options: { timeout: LONG, ambient: true }, formatter, routes: { '/': handler } })).get(
      '/',
    )
    expect(await seen).toBe('aborted')
  })

  test('an aborted deadline leaves callbacks after a bounded time, and a pending handler never', async () => {
    const probes = {}
    const start = (name, result) => (context) => {
      probes[name] = probe()
      if (name === 'left') setImmediate(leaving.leave)
      else context.deadline.reset(20)
      return result
    }
    const routes = {
      '/expired': { raw: true, handler: start('expired') },
      '/left': { raw: true, handler: start('left') },
      '/pending': start('pending', never()),
    }
    const app = await serve(target, { options: { timeout: LONG, ambient: true, forward: false }, routes })
    const leaving = app.start('/left')
    await Promise.all([app.get('/pending'), app.get('/expired'), leaving.done])
    expect(probes.expired()).toBe('aborted')
    // Nest on Fastify is done with a request as soon as its client has left.
    if (target.platform !== 'Fastify') await until(() => expect(probes.left()).toBe('aborted'))
    await until(() => expect([probes.expired(), probes.left()]).toEqual(['none', 'none']))
    await sleep(200)
    expect(probes.pending()).toBe('aborted')
  })

  test.each([
    ['GET', true],
    ['HEAD', true],
    ['POST', false],
    ['DELETE', false],
  ])("with cancelOnDisconnect: 'reads', a disconnect from a %s aborts the signal: %s", async (method, aborts) => {
    const seen = gate()
    const handler = (abort) => (context) => {
      abort(context.deadline)
      return closed(context.res).then(() => seen.open(context.deadline.aborted) ?? {})
    }
    const options = { cancelOnDisconnect: 'reads' }
    await aborting('a disconnect', (abort) => ({ options, routes: { '/': handler(abort) } }), method)
    expect(await seen).toBe(aborts)
  })

  describe('what is closed at expiry', () => {
    async function proxy(way) {
      const [reached, events] = [gate(), []]
      const upstream = await listen((req, res) => req.resume().on('end', () => reached.open({ res })))
      const handler = (abort) => async (context) => {
        context.req.pipe(http.request(upstream.url, { agent: false }).on('error', ({ code }) => events.push(code)))
        await reached
        await abort(context.deadline)
        events.push('aborted')
        return never()
      }
      await aborting(way, (abort) => ({ routes: { '/': { raw: true, handler: handler(abort) } } }))
      await until(() => expect(events).toContain('aborted'))
      return { ...(await reached), events }
    }

    test('a silent upstream that the request was piped into is closed', async () => {
      const { res, events } = await proxy('a timeout')
      await closed(res)
      expect(events).toContain('ETIMEDOUT')
    })

    test('a disconnect leaves that upstream to the proxy', async () => {
      const { res } = await proxy('a disconnect')
      await sleep(50)
      expect(res.destroyed).toBe(false)
    })

    test('a download that a late handler only looks at is left to the request that shares it', async () => {
      const [release, body] = [gate(), gate()]
      const upstream = await listen((_req, res) => release.then(() => res.end('payload')))
      const handler = (abort) => async (context) => {
        const head = once(http.get(upstream.url, { agent: false }), 'response')
        await abort(context.deadline)
        sleep(20).then(release.open)
        const [download] = await head
        body.open(sleep(20).then(() => text(download)))
        return context.res.headersSent
      }
      await aborting('a timeout', (abort) => ({ routes: { '/': { raw: true, handler: handler(abort) } } }))
      expect(await body).toBe('payload')
    })

    // HTTP/2 has no pipelining.
    test.skipIf(target.http2)('a request that follows a timed-out upload on its connection does not run', async () => {
      const charge = vi.fn(() => ({}))
      const app = await serve(target, { options: 100, routes: { '/': never, '/charge': charge } })
      const socket = connect({ port: app.port, host: '127.0.0.1', allowHalfOpen: true }).on('error', () => {})
      socket.write('POST / HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\nContent-Length: 4\r\n\r\n[ ')
      await once(socket.resume(), 'end')
      socket.write(' ]POST /charge HTTP/1.1\r\nHost: a\r\nContent-Length: 0\r\n\r\n')
      await until(() => expect(app.sockets.size).toBe(0))
      socket.destroy()
      expect(charge).not.toHaveBeenCalled()
    })
  })
}
