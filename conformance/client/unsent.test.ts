import { once } from 'node:events'
import http from 'node:http'
import { fetchWithTimeout, request } from '@curfew/client'
import { withTimeouts as wrapAxios } from '@curfew/client/axios'
import { withTimeouts as wrapGot } from '@curfew/client/got'
import { isCancelled } from '@curfew/core'
import { runWithTimeout } from '@curfew/node'
import axios from 'axios'
import got from 'got14'
import undici from 'undici'
import { describe, expect, onTestFinished, test } from 'vitest'
import { hear, recordEvents, recordLines } from '../support/record.ts'
import { closed, gate, LONG, sleep, until } from '../support/wait.ts'
import { limit, start, useDispatcher, visit } from './limiting.ts'
import { upstream } from './upstream.ts'

const viaHttp = (send) => async (url, method, more) =>
  (await once(send(url, { method, ...more }).end(), 'response'))[0].resume()
const own = {
  fetchWithTimeout: (url, method, more) => fetchWithTimeout(url, { method, ...more }),
  request: viaHttp(request),
  axios: (url, method, more) => wrapAxios(axios.create({ proxy: false }))({ url, method, ...more }),
  got: (url, method, context) => wrapGot(got.extend({ retry: { limit: 0 } }))(url, { method, context }),
}
const foreign = {
  fetch: (url, method) => fetch(url, { method }),
  'undici.request': (url, method) => undici.request(url, { method }),
  'node:http': viaHttp(http.request),
}

/** Runs `work` in a request whose limit has passed, or whose client has disconnected. */
async function after(end, options, work) {
  const [started, passed, done] = [gate(), gate(), gate()]
  hear('timeout', passed.open)
  const handler = async (_req, res, deadline) => {
    started.open()
    await (end === 'limit' ? (deadline.reset(1) ?? passed) : closed(res))
    done.open([await work(deadline).catch((error) => error)])
    res.end()
  }
  const call = await visit(handler, { onLate() {}, routes: { 'GET /': {} }, ...options })
  if (end === 'disconnect') await started.then(() => call.destroy())
  return (await done)[0]
}

const ways = [
  ...Object.entries(own).flatMap(([name, call]) => [
    [name, call, false],
    [`${name} beside limitOutgoing`, call, true],
  ]),
  ...Object.entries(foreign).map(([name, call]) => [`${name} under limitOutgoing`, call, true]),
]

describe.each(ways)('%s', (_name, call, isListed) => {
  test.each([true, false])(
    'a write after the limit is reported once, and a read never (enforce: %s)',
    async (enforce) => {
      const [api, events] = [await upstream(), recordEvents(['unsent'])]
      const { host } = new URL(api.url)
      recordLines()
      if (isListed) limit({ host })
      await after('limit', { enforce }, async () => {
        for (const method of ['GET', 'DELETE', 'OPTIONS', 'DELETE']) await call(`${api.url}/ok`, method).catch(() => {})
      })
      const event = { kind: 'call', method: 'DELETE', host, route: '/', enforced: enforce }
      expect([events, api.hits.length]).toMatchObject([[event, event], enforce ? 0 : 4])
      expect(JSON.stringify(events)).not.toContain('/ok')
    },
  )
})

describe.each(Object.entries(own))('%s', (_name, call) => {
  test.each([true, false])('a write that was given the deadline is reported (enforce: %s)', async (enforce) => {
    const [api, events] = [await upstream(), recordEvents(['unsent'])]
    recordLines()
    await after('limit', { enforce, ambient: false }, (deadline) => call(`${api.url}/ok`, 'POST', { deadline }))
    expect(events).toMatchObject([{ method: 'POST', enforced: enforce }])
  })

  test('a write whose own timeout has passed is not reported', async () => {
    const [api, events] = [await upstream(), recordEvents(['unsent'])]
    await expect(start(() => call(`${api.url}/silent`, 'POST', { timeout: 1 })).result).rejects.toThrow()
    expect(events).toEqual([])
  })

  test.each([
    ['disconnect', true],
    ['limit', false],
  ])('isCancelled after a %s is %s', async (end, expected) => {
    const api = await upstream()
    expect(isCancelled(await after(end, {}, () => call(`${api.url}/ok`, 'GET')))).toBe(expected)
  })
})

test('a write that was given the request’s signal is reported', async () => {
  const [api, events] = [await upstream(), recordEvents(['unsent'])]
  recordLines()
  await after('limit', { ambient: false }, ({ signal }) => own.fetchWithTimeout(`${api.url}/ok`, 'POST', { signal }))
  expect(events).toMatchObject([{ method: 'POST', route: '/', enforced: true }])
})

test.each([true, false])('a job in a request counts as that request (enforce: %s)', async (enforce) => {
  const [api, events, passed, done] = [await upstream(), recordEvents(['unsent']), gate(), gate()]
  recordLines()
  hear('timeout', passed.open)
  const write = () => passed.then(() => own.fetchWithTimeout(`${api.url}/ok`, 'POST')).finally(done.open)
  const handler = (_req, _res, deadline) => Promise.allSettled([runWithTimeout(LONG, write), deadline.reset(1)])
  await visit(handler, { enforce })
  await done
  expect(events).toMatchObject([{ method: 'POST', enforced: enforce }])
})

describe.each(Object.entries(foreign))('%s under limitOutgoing', (_name, call) => {
  test.each([
    [true, true],
    [true, false],
    [false, true],
    [false, false],
  ])('with cancelOnDisconnect: %s, a write after a disconnect (enforce: %s)', async (cancelOnDisconnect, enforce) => {
    const [api, events] = [await upstream(), recordEvents(['unsent'])]
    recordLines()
    limit(new URL(api.url), { cancelOnDisconnect })
    await after('disconnect', { enforce }, () => call(`${api.url}/ok`, 'POST'))
    expect(events).toMatchObject(cancelOnDisconnect ? [{ enforced: enforce }] : [])
  })
})

test('a write that waits for a socket at the limit is reported, and the one that was sent is not', async () => {
  const [api, events, agent] = [await upstream(), recordEvents(['unsent']), new http.Agent({ maxSockets: 1 })]
  recordLines()
  limit(new URL(api.url))
  const send = (method) => foreign['node:http'](`${api.url}/silent`, method, { agent })
  const { result, expire } = start(() => Promise.allSettled([send('POST'), send('PUT')]))
  await until(() => expect(api.hits).toHaveLength(1))
  expire()
  await result
  expect(events).toMatchObject([{ method: 'PUT' }])
})

describe.each(['retry', 'redirect'])('with undici’s %s composed on the dispatcher', (kind) => {
  async function scene() {
    const held = []
    const server = http.createServer((req, res) => {
      if (req.url === '/quick') res.end()
      else if (held.push(res) > 1) return
      else if (kind === 'retry') res.writeHead(503).end()
      else res.writeHead(302, { location: '/again' }).end()
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => server.close().closeAllConnections())
    const host = `127.0.0.1:${server.address().port}`
    useDispatcher(new undici.Agent())
    limit({ host })
    const dispatcher = undici
      .getGlobalDispatcher()
      .compose(undici.interceptors[kind]({ minTimeout: 5, maxRedirections: 2 }))
    const ask = async (path) => (await undici.request(`http://${host}${path}`, { dispatcher })).body.text()
    const opener = start(() => ask('/quick'))
    await opener.result.then(() => sleep(20))
    return { ask, opener, second: () => until(() => held[1] ?? expect.fail('no second attempt')) }
  }

  test.each(['its own', 'no'])('the opener of a connection does not fail a call with %s deadline', async (which) => {
    const { ask, opener, second } = await scene()
    const result = which === 'no' ? ask('/flaky') : start(() => ask('/flaky')).result
    const res = await second()
    opener.expire()
    res.end('ok')
    expect(await result).toBe('ok')
  })

  test('the second attempt obeys its own caller', async () => {
    const { ask, second } = await scene()
    const { result, expire } = start(() => ask('/flaky'))
    await second()
    expire()
    await expect(result).rejects.toMatchObject({ name: 'TimeoutError' })
  })
})
