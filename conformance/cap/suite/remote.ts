import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import cds from '@sap/cds'
import { beforeAll, describe, expect, test } from 'vitest'
import { aborted, closed, gate, LONG, never, sleep } from '../../support/wait.ts'
import { app, batch, go, LIMIT, onLate, part, statuses } from '../app.ts'

export const TRANSPORTS = ['fetch', 'the Cloud SDK']

/** A remote service for the upstream server. Every remote call from now on goes by `transport`. */
export function connectBy(transport, credentials = {}, options = {}) {
  cds.env.remote = { ...cds.env.remote, native_fetch: transport === 'fetch' }
  return cds.connect.to({ kind: 'rest', credentials: { url: app.upstreamUrl, ...credentials }, ...options })
}

/** Resolves with the upstream's response to the next call, which `answer` may begin. */
export function nextCall(answer = (_res) => {}) {
  const called = gate()
  app.onUpstream = (_req, res) => called.open(res) ?? answer(res)
  return called
}

const expireAfter = (called, req) => void called.then(() => sleep(20)).then(() => req.deadline.reset(0))
const drip = (type) => (res) => void res.writeHead(200, { 'content-type': type }).write('[')
const download = (service) => service.send('GET', '/file', undefined, { accept: 'application/octet-stream' })

export function remote() {
  describe.each(TRANSPORTS)('by %s', (transport) => {
    let service = null
    beforeAll(async () => {
      service = await connectBy(transport)
    })

    test.each([
      ['no answer', undefined],
      ['half a body', drip('application/json')],
    ])('a call that has %s is closed at expiry, and fails with the reason', async (_what, answer) => {
      const [called, failed] = [nextCall(answer), gate()]
      const calls = (req) =>
        expireAfter(called, req) ?? service.get('/').catch((error) => failed.open([error, req.deadline.reason]))
      expect((await go(calls, { limit: LONG }).done).status).toBe(503)
      await closed(await called)
      const [error, reason] = await failed
      await sleep(20)
      expect(error).toBe(reason)
      expect([error.message, error.request, onLate.mock.calls]).toEqual(['Timed out after 0 ms', undefined, []])
    })

    test.each([
      ['a request', (handler) => go(handler, { limit: LONG })],
      ['a part of a batch', (handler) => batch([part('go', () => {}), part('go', handler)], { limit: LONG })],
    ])('a call in %s whose client has left is closed when the limit passes', async (_where, run) => {
      const [called, failed, started] = [nextCall(), gate(), gate()]
      const { leave } = run(
        (req) => started.open(req.deadline) ?? (service.post('/', {}).catch(failed.open) && never()),
      )
      await called
      const deadline = await started
      deadline.reset(LIMIT)
      leave()
      await closed(await called)
      expect([deadline.reason.disconnected, (await failed).code]).toEqual([true, 'ETIMEDOUT'])
    })

    test('a call ends with its part of a batch', async () => {
      const called = nextCall()
      const parts = [part('go', () => {}), part('go', (req) => expireAfter(called, req) ?? service.get('/'))]
      expect(statuses(await batch(parts, { limit: LONG }).done)).toEqual([204, 503])
      await closed(await called)
    })

    test('a stream that the handler has not begun to read is closed', async () => {
      const called = nextCall(drip('application/octet-stream'))
      const holds = (req) => download(service).then(() => expireAfter(called, req) ?? never())
      expect((await go(holds, { limit: LONG }).done).status).toBe(503)
      await closed(await called)
      await sleep(20)
    })

    test('a stream that the handler is reading fails', async () => {
      const [called, outcome] = [nextCall(drip('application/octet-stream')), gate()]
      const reads = (req) =>
        download(service).then((stream) => expireAfter(called, req) ?? text(stream).catch(outcome.open))
      await go(reads, { limit: LONG }).done
      expect(await outcome).toBeInstanceOf(Error)
    })

    test('the call for a CSRF token is closed, and the write is never sent', async () => {
      const [guarded, called, methods] = [await connectBy(transport, {}, { csrf: true }), gate(), []]
      app.onUpstream = (req, res) => methods.push(req.method) && called.open(res)
      await go((req) => expireAfter(called, req) ?? guarded.post('/', {}), { limit: LONG }).done
      await closed(await called)
      await sleep(50)
      expect(methods).toEqual(['HEAD'])
    })

    test('a call outlives a request that was in time', async () => {
      const [called, result] = [nextCall(), gate()]
      await go(() => service.get('/').then(result.open, result.open) && called, { limit: LONG }).done
      ;(await called).end('late')
      expect(await result).toBe('late')
    })

    test('clean-up in a transaction of its own is sent after expiry', async () => {
      const result = gate()
      nextCall((res) => res.end('undone'))
      const cleansUp = (req) =>
        req.deadline.reset(1) ?? aborted(req.deadline).then(() => cds.tx(() => service.get('/')).then(result.open))
      await go(cleansUp, { limit: LONG }).done
      expect(await result).toBe('undone')
    })

    test("CAP's own requestTimeout still holds", async () => {
      const hasty = await connectBy(transport, { requestTimeout: 30 })
      nextCall()
      expect((await go(() => hasty.get('/'), { limit: LONG }).done).status).toBe(502)
    })
  })

  test('a fetch that only prepares the call is left to finish, since requests may share it', async () => {
    const [service, called, token] = [await connectBy('fetch'), nextCall(), gate()]
    service.before('*', () => fetch(app.upstreamUrl).then((res) => token.open(res.text()), token.open))
    await go((req) => expireAfter(called, req) ?? service.get('/'), { limit: LONG }).done
    await once((await called).end('token'), 'close')
    expect(await token).toBe('token')
  })
}
