import { hasSubscribers } from 'node:diagnostics_channel'
import { once } from 'node:events'
import http from 'node:http'
import net from 'node:net'
import { text } from 'node:stream/consumers'
import { fetchWithTimeout, limitOutgoing, request } from '@curfew/client'
import { isTimeout } from '@curfew/core'
import { causesOf, choices } from '@curfew/core/internal'
import { runWithTimeout } from '@curfew/node'
import axios from 'axios'
import undici from 'undici'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { aborted, gate, LONG, SHORT, sleep, until } from '../support/wait.ts'
import { failure } from './failure.ts'
import { limit, start, useDispatcher, visit } from './limiting.ts'
import { sdkUpstream } from './sdk-upstream.ts'

const viaHttp = async (url, options = {}) => text((await once(http.get(url, options), 'response'))[0])
const viaFetch = async (url, options) => (await fetch(url, options)).text()
const viaUndici = async (url, options) => (await undici.request(url, options)).body.text()
const hit = (api, count = 1) => until(() => expect(api.hits).toHaveLength(count))

/** Starts `call`, has its deadline pass once the server has it, and expects both ends to see that. */
async function expectEnded(api, call) {
  const count = api.hits.length + 1
  const { result, expire } = start(call)
  await hit(api, count)
  expire()
  expect(isTimeout(await failure(result))).toBe(true)
  await until(() => expect(api.open()).toBe(0))
}

/** Whether `call` is refused under a deadline that has passed. */
function isRefused(call) {
  const { result } = start((deadline) => {
    deadline.reset(0)
    return call()
  })
  return result.then(() => false, isTimeout)
}

function warnings() {
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  onTestFinished(() => spy.mockRestore())
  return () => spy.mock.calls.map(([, { code }]) => code)
}

test.each([
  [undefined, /invalid options/],
  [{}, /invalid hosts: undefined/],
  [{ hosts: [] }, /at least one host/],
  [{ hosts: 'a.test' }, /invalid hosts: "a.test"/],
  ...['https://a.test', 'a.test/v1', '*.a.test', '', 'a.test:99999', '::1', 'me@a.test', 7].map((entry) => [
    { hosts: ['a.test', entry] },
    /invalid hosts\[1\]/,
  ]),
  [{ hosts: ['a.test'], timeout: 1 }, /unknown key "timeout"/],
  [{ hosts: ['a.test'], budgetHeader: 'a b' }, /invalid budgetHeader/],
  [{ hosts: ['a.test'], cancelOnDisconnect: 'reads' }, /invalid cancelOnDisconnect/],
])('limitOutgoing refuses %j, and patches nothing', (options, message) => {
  const before = undici.getGlobalDispatcher()
  expect(() => limitOutgoing(options)).toThrow(message)
  expect(undici.getGlobalDispatcher()).toBe(before)
})

describe.each([
  ['fetch', viaFetch],
  ['undici', viaUndici],
  ['node:http', viaHttp],
])('with %s', (_name, get) => {
  test('hosts match by name, by name and port, or by a function', async () => {
    const api = await sdkUpstream('ok')
    const byUrl = (url) => url.href === `${api.url}//a?b`
    const results = []
    for (const hosts of [['127.0.0.1'], [api.host], byUrl, ['127.0.0.1:80', '[::1]', 'A.test'], () => false]) {
      const undo = limitOutgoing({ hosts })
      results.push(await isRefused(() => get(`${api.url}//a?b`)))
      undo()
    }
    expect(results).toEqual([true, true, true, false, false])
  })

  test.each([() => JSON.parse(''), async () => true])('a hosts function that fails warns once: %s', async (hosts) => {
    const [api, codes] = [await sdkUpstream('ok'), warnings()]
    limit(api, { hosts })
    expect([await isRefused(() => get(api.url)), await isRefused(() => get(api.url))]).toEqual([false, false])
    expect(codes()).toEqual(['CURFEW_HOSTS_FAILED'])
  })

  test('a smaller budget is kept, and a larger one is replaced', async () => {
    const api = await sdkUpstream('ok')
    limit(api, { budgetHeader: 'grpc-timeout' })
    for (const value of ['5m', '2H']) {
      await start(() => get(api.url, { headers: Object.freeze({ 'Grpc-Timeout': value }) })).result
    }
    expect(api.hits.map(({ headers }) => headers['grpc-timeout'])).toEqual([
      '5m',
      expect.stringMatching(/^35\d{5}m$|^3600000m$/),
    ])
  })

  test('a rehearsal sends no budget, even from a job, and ends no call', async () => {
    const api = await sdkUpstream((res) => setTimeout(() => res.end('ok'), SHORT * 3))
    limit(api, { budgetHeader: 'x-budget' })
    const handler = async (_req, res) =>
      res.end((await get(api.url)) + (await runWithTimeout(LONG, () => get(api.url))))
    const [response] = await once(await visit(handler, { enforce: false, timeout: SHORT }), 'response')
    expect(await text(response)).toBe('okok')
    expect(api.hits.map(({ headers }) => headers['x-budget'])).toEqual([undefined, undefined])
  })

  test.each([
    ['the handler', (work) => work()],
    ['a job', (work) => new Promise((resolve) => runWithTimeout(LONG, () => work().then(resolve)).catch(() => {}))],
  ])("the calls of %s outlive the client, and end at the request's limit", async (_where, run) => {
    const api = await sdkUpstream('silent')
    limit(api)
    const [began, done] = [gate(), gate()]
    const client = await visit((_req, _res, deadline) => {
      began.open(deadline)
      return run(async () => {
        const calls = [get(api.url), aborted(deadline).then(() => get(api.url))]
        done.open([...(await Promise.all(calls.map(failure))), await failure(get(api.url))])
      })
    })
    await hit(api)
    client.destroy()
    await hit(api, 2)
    expect(api.open()).toBe(2)
    ;(await began).reset(1)
    expect((await done).map(isTimeout)).toEqual([true, true, true])
    await until(() => expect([api.open(), api.hits.length]).toEqual([0, 2]))
  })

  test('with cancelOnDisconnect a call ends when the client leaves', async () => {
    const [api, failed] = [await sdkUpstream('silent'), gate()]
    limit(api, { cancelOnDisconnect: true })
    const client = await visit(() => get(api.url).catch(failed.open))
    await hit(api)
    client.destroy()
    expect(causesOf(await failed).at(-1).disconnected).toBe(true)
    await until(() => expect(api.open()).toBe(0))
  })

  test('with cancelOnDisconnect a later call is refused', async () => {
    const [api, began, failed] = [await sdkUpstream('ok'), gate(), gate()]
    limit(api, { cancelOnDisconnect: true })
    const client = await visit(async (_req, _res, deadline) => {
      began.open()
      await aborted(deadline)
      failed.open(await failure(get(api.url)))
    })
    await began
    client.destroy()
    expect([causesOf(await failed).at(-1).disconnected, api.hits]).toEqual([true, []])
  })

  test('clean-up is not cut', async () => {
    const api = await sdkUpstream('ok')
    limit(api)
    const done = gate()
    await visit((_req, res) => void res.on('close', () => done.open(get(api.url))), { timeout: SHORT })
    expect(await done).toBe('{}')
  })

  test('a call that waits for a connection ends, is never sent, and harms no other', async () => {
    const api = await sdkUpstream('silent')
    useDispatcher(new undici.Agent({ connections: 1 }))
    const options = get === viaHttp ? { agent: new http.Agent({ maxSockets: 1, keepAlive: true }) } : {}
    limit(api)
    const first = start(() => get(`${api.url}/first`, options))
    await hit(api)
    const [second, third] = ['second', 'third'].map((path) => start(() => get(`${api.url}/${path}`, options)))
    await sleep(SHORT)
    second.expire()
    expect(isTimeout(await failure(second.result))).toBe(true)
    api.hits[0].res.end()
    await first.result
    await hit(api, 2)
    first.expire()
    api.hits[1].res.end('ok')
    expect([await third.result, ...api.hits.map(({ url }) => url)]).toEqual(['ok', '/first', '/third'])
  })

  test('a body that ends with its connection does not look complete', async () => {
    const api = await sdkUpstream((res) => res.socket.write('HTTP/1.1 200 OK\r\nconnection: close\r\n\r\npart'))
    limit(api)
    const { result, expire } = start(() => get(api.url))
    await hit(api)
    await sleep(SHORT)
    expire()
    expect(isTimeout(await failure(result))).toBe(true)
  })

  test.each([
    [0, 1],
    [1, 0],
  ])('two calls are undone in the order %i, %i', async (...order) => {
    const apis = [await sdkUpstream('ok'), await sdkUpstream('ok')]
    const channels = ['http.client.request.created', 'http.server.request.start', 'undici:request:create']
    const state = () => [undici.getGlobalDispatcher(), http.Agent.prototype.addRequest, ...channels.map(hasSubscribers)]
    const refused = () => Promise.all(apis.map(({ url }) => isRefused(() => get(url))))
    const before = state()
    const undos = apis.map((api) => limit(api))
    expect(await refused()).toEqual([true, true])
    undos[order[0]]()
    undos[order[0]]()
    expect(await refused()).toEqual(order.map(Boolean))
    undos[order[1]]()
    expect(await refused()).toEqual([false, false])
    for (const [index, value] of state().entries()) expect(value).toBe(before[index])
  })

  test('it warns once when ambient is not set', async () => {
    const [api, codes] = [await sdkUpstream('ok'), warnings()]
    limit(api)
    choices().ambient = undefined
    const handler = async (_req, res) => res.end((await get(api.url)) + (await get(api.url)))
    await once(await visit(handler, { ambient: undefined }), 'response')
    expect(codes()).toEqual(['CURFEW_NOT_AMBIENT'])
  })
})

describe('node:http', () => {
  test.each(['silent', 'stalled'])(
    'a call to a %s server with no error listener does not end the process',
    async (behave) => {
      const api = await sdkUpstream(behave)
      limit(api)
      warnings()
      const closed = gate()
      const { deadline } = start(() => void http.get(api.url, (res) => res.resume()).on('close', closed.open))
      await hit(api)
      deadline.reset(SHORT)
      await closed
    },
  )

  test('retries from an error listener fail too, each with one error and one close', async () => {
    const api = await sdkUpstream('silent')
    limit(api)
    const events = []
    const attempt = (left) =>
      http
        .get(api.url)
        .on('error', (error) => events.push(error.name) && left > 0 && attempt(left - 1))
        .on('close', () => events.push('close'))
    const { expire } = start(() => attempt(2))
    await hit(api)
    expire()
    await until(() => expect(events).toHaveLength(6))
    await sleep(SHORT)
    expect(events.sort()).toEqual([...Array(3).fill('TimeoutError'), ...Array(3).fill('close')])
    expect(api.hits).toHaveLength(1)
  })

  test('a body that has arrived whole can be read after the deadline', async () => {
    const api = await sdkUpstream('ok')
    limit(api)
    const { result, expire } = start(() => once(http.get(api.url), 'response'))
    const [response] = await result
    await until(() => expect(response.complete).toBe(true))
    expire()
    expect(await text(response)).toBe('{}')
  })

  test('an upload that has not ended is seen: Agent.prototype.addRequest on Node 20', async () => {
    const api = await sdkUpstream('silent')
    limit(api)
    await expectEnded(api, () => {
      const upload = http.request(api.url, { method: 'POST' })
      upload.write('part')
      return once(upload, 'response')
    })
  })

  test('headers that are given as a list name the host: _header', async () => {
    const api = await sdkUpstream('silent')
    limit(api, { budgetHeader: 'x-budget' })
    await expectEnded(api, () => viaHttp(api.url, { headers: ['Host', api.host] }))
  })

  test('a call with no agent ends', async () => {
    const api = await sdkUpstream('silent')
    limit(api)
    await expectEnded(api, () => viaHttp(api.url, { createConnection: () => net.connect(api.port, '127.0.0.1') }))
  })

  test('a call through a proxy goes by the host behind it', async () => {
    const [api, proxy] = [await sdkUpstream('ok'), await sdkUpstream('silent')]
    limit(api)
    await expectEnded(proxy, () =>
      axios.get(api.url, { proxy: { protocol: 'http', host: '127.0.0.1', port: proxy.port } }),
    )
  })
})

describe('undici', () => {
  test.each([[['a', '1']], [new Map([['a', '1']])], [new Headers({ a: '1' })]])(
    'headers %o get the budget',
    async (headers) => {
      const api = await sdkUpstream('ok')
      limit(api, { budgetHeader: 'x-budget' })
      await start(() => viaUndici(api.url, { headers })).result
      expect(api.hits[0].headers).toMatchObject({ a: '1', 'x-budget': expect.stringMatching(/^\d+$/) })
    },
  )

  test('a handler in the newer dialect hears one error', async () => {
    const api = await sdkUpstream('silent')
    useDispatcher(new undici.Agent())
    limit(api)
    const onResponseError = vi.fn()
    const call = () =>
      new Promise((_resolve, reject) => {
        onResponseError.mockImplementation((_controller, error) => reject(error))
        const handler = {
          onRequestStart() {},
          onResponseStart() {},
          onResponseData() {},
          onResponseEnd() {},
          onResponseError,
        }
        undici.getGlobalDispatcher().dispatch({ origin: api.url, path: '/', method: 'GET' }, handler)
      })
    await expectEnded(api, call)
    expect(await isRefused(call)).toBe(true)
    expect(onResponseError).toHaveBeenCalledTimes(2)
  })

  test('a proxy dispatcher is still used, and its calls end', async () => {
    const [api, proxy] = [await sdkUpstream('silent'), await sdkUpstream('ok')]
    const tunnels = []
    proxy.server.on('connect', (req, socket) => {
      tunnels.push(req.url)
      const far = net.connect(api.port, '127.0.0.1').on('error', () => {})
      socket.on('error', () => {}).on('close', () => far.destroy())
      socket.write('HTTP/1.1 200 OK\r\n\r\n')
      socket.pipe(far).pipe(socket)
    })
    const agent = useDispatcher(new undici.ProxyAgent({ uri: proxy.url, proxyTunnel: true }))
    onTestFinished(() => agent.destroy())
    limit(api)
    await expectEnded(api, () => viaFetch(api.url))
    expect(tunnels[0]).toBe(api.host)
  })

  test('a call ends while a dispatcher waits to retry it', async () => {
    const api = await sdkUpstream((res) => res.writeHead(503).end())
    useDispatcher(new undici.RetryAgent(new undici.Agent(), { minTimeout: LONG, maxTimeout: LONG }))
    limit(api)
    const { result, expire } = start(() => viaFetch(api.url))
    await hit(api)
    await sleep(SHORT)
    expire()
    expect(isTimeout(await failure(result))).toBe(true)
    await undici.getGlobalDispatcher().close()
  })

  test('a dispatcher that is set later is limited from the next request on, and the undo leaves it', async () => {
    const api = await sdkUpstream('ok')
    const undo = limit(api)
    const later = useDispatcher(new undici.Agent())
    await viaHttp(api.url)
    expect(await isRefused(() => viaFetch(api.url))).toBe(true)
    undo()
    expect(undici.getGlobalDispatcher()).toBe(later)
  })

  test('a dispatcher that is composed later is limited until the undo', async () => {
    const api = await sdkUpstream('ok')
    useDispatcher(new undici.Agent())
    const undo = limit(api)
    const later = useDispatcher(
      undici.getGlobalDispatcher().compose((next) => (options, handler) => next(options, handler)),
    )
    expect(await isRefused(() => viaUndici(api.url))).toBe(true)
    undo()
    expect(undici.getGlobalDispatcher()).toBe(later)
    expect(await isRefused(() => viaUndici(api.url))).toBe(false)
  })

  test('a call with a dispatcher of its own is not seen', async () => {
    const api = await sdkUpstream('ok')
    limit(api)
    expect(await isRefused(() => viaUndici(api.url, { dispatcher: new undici.Agent() }))).toBe(false)
  })
})

test.each([
  [
    'node:http',
    async (url) => (await once(http.get(url, { headers: { connection: 'upgrade', upgrade: 'x' } }), 'upgrade'))[1],
  ],
  ['undici', async (url) => (await undici.upgrade(url, { protocol: 'x' })).socket],
])('a connection that %s has upgraded is left open', async (_name, upgrade) => {
  const api = await sdkUpstream('ok')
  api.server.on('upgrade', (_req, socket) => {
    socket.write('HTTP/1.1 101 Switching Protocols\r\nconnection: upgrade\r\nupgrade: x\r\n\r\n')
    socket.pipe(socket)
  })
  limit(api)
  const { result, expire } = start(() => upgrade(api.url))
  const socket = await result
  expire()
  expect(await text(socket.end('echo'))).toBe('echo')
})

test.each([
  ['fetchWithTimeout', (url) => fetchWithTimeout(url)],
  ['request', (url) => once(request(url).end(), 'response')],
])("Curfew's own %s fails with the reason, and is in a diagnosis once", async (_name, call) => {
  const api = await sdkUpstream('silent')
  limit(api)
  const [began, done] = [gate(), gate()]
  const handler = async (_req, _res, deadline) => {
    began.open(deadline)
    done.open([await failure(call(api.url)), await failure(call(api.url))])
  }
  await visit(handler, { diagnose: true })
  await hit(api)
  const deadline = await began
  deadline.reset(1)
  for (const error of await done) expect(error).toBe(deadline.reason)
  expect(deadline.reason.diagnosis.waitingOn).toHaveLength(1)
})
