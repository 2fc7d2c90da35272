import { once } from 'node:events'
import http from 'node:http'
import http2 from 'node:http2'
import { text } from 'node:stream/consumers'
import { createGzip } from 'node:zlib'
import { withTimeouts } from '@curfew/client/axios'
import { TimeoutError } from '@curfew/core'
import axios from 'axios'
import axiosRetry from 'axios-retry'
import axios027 from 'axios0.27'
import axios10 from 'axios1.0'
import axios17 from 'axios1.7'
import { describe, expect, onTestFinished, test } from 'vitest'
import { LONG, SHORT, sleep, until } from '../support/wait.ts'
import { failure } from './failure.ts'
import { upstream } from './upstream.ts'

const silence = { name: 'TimeoutError', phase: 'idle', timeout: SHORT }

async function serve(handler, create = http.createServer) {
  const server = create(handler)
  const sockets = []
  server.on('connection', (socket) => sockets.push(socket))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.close()
    for (const socket of sockets) socket.destroy()
  })
  return `http://127.0.0.1:${server.address().port}`
}

describe.each([
  ['axios', 'stream', axios, {}],
  ['axios', 'text', axios, {}],
  ['axios with fetch', 'stream', axios, { adapter: 'fetch' }],
  ['axios with fetch', 'text', axios, { adapter: 'fetch' }],
  ['axios 1.7', 'stream', axios17, {}],
  ['axios 1.7', 'text', axios17, {}],
  ['axios 1.7 with fetch', 'stream', axios17, { adapter: 'fetch' }],
  ['axios 1.0', 'stream', axios10, {}],
  ['axios 1.0', 'text', axios10, {}],
  ['axios 0.27', 'stream', axios027, {}],
  ['axios 0.27', 'text', axios027, {}],
])('%s, as %s', (_name, responseType, library, config) => {
  async function read(url, defaults, options, pause = 0) {
    const api = withTimeouts(library.create({ proxy: false, responseType, ...config }), { timeout: LONG, ...defaults })
    const { data } = await api.get(url, options)
    return responseType === 'stream' ? text(await sleep(pause, data)) : data
  }

  test('idle cuts a stalled body and closes its connection, set on the instance or on one call', async () => {
    const server = await upstream()
    const url = `${server.url}/stalled`
    const errors = await Promise.all([
      failure(read(url, { idle: SHORT })),
      failure(read(url, {}, { idle: `${SHORT}ms` })),
      failure(read(url, { idle: LONG }, { idle: SHORT })),
    ])
    for (const error of errors) {
      expect(error).toBeInstanceOf(TimeoutError)
      expect(error).toMatchObject(silence)
    }
    await until(() => expect(server.open()).toBe(0))
  })

  test('idle starts with the headers, also after a redirect, and covers a compressed body', async () => {
    const url = await serve((req, res) => {
      if (req.url === '/moved') return res.writeHead(302, { location: '/' }).end()
      if (req.url === '/') return res.flushHeaders()
      const gzip = createGzip()
      gzip.pipe(res.setHeader('content-encoding', 'gzip'))
      gzip.write('x', () => gzip.flush())
    })
    for (const path of ['/', '/moved', '/gzip']) {
      expect(await failure(read(url + path, { idle: SHORT }))).toMatchObject(silence)
    }
  })

  test('idle spares a steady body, a paused reader, slow headers, and a call that turns it off', async () => {
    const { url } = await upstream()
    const limits = { idle: '1s', timeout: '1.5s' }
    const large = await serve((_req, res) => res.end(Buffer.alloc(1 << 24, 'x')))
    await Promise.all([
      expect(read(`${url}/dripping`, limits)).rejects.toMatchObject({ phase: 'timeout' }),
      expect(read(large, { idle: '1s' }, {}, 1300)).resolves.toHaveLength(1 << 24),
      expect(read(`${url}/slow`, { idle: 150 })).resolves.toBe('ok'),
      expect(read(`${url}/stalled`, limits, { idle: false })).rejects.toMatchObject({ phase: 'timeout' }),
    ])
  })
})

test.each(['stream', 'text'])('idle cuts a stalled %s over HTTP/2', async (responseType) => {
  const url = await serve((_req, res) => res.write('x'), http2.createServer)
  const api = withTimeouts(axios.create({ proxy: false, httpVersion: 2, responseType }), { idle: SHORT })
  expect(await failure(api(url).then(({ data }) => text(data)))).toMatchObject(silence)
})

test('calls that wait for one socket each keep their own idle', async () => {
  const url = await serve((req, res) => {
    res.write('x')
    if (req.url !== '/stalled') setTimeout(() => res.end('y'), req.url === '/pausing' ? SHORT * 4 : 0)
  })
  const httpAgent = new http.Agent({ keepAlive: true, maxSockets: 1 })
  const api = withTimeouts(axios.create({ baseURL: url, proxy: false, httpAgent }))
  const paths = ['/', '/stalled', '/pausing', '/stalled', '/']
  const calls = paths.map((path) => api(path, { idle: { '/': LONG, '/stalled': SHORT }[path] }))
  const outcomes = (await Promise.allSettled(calls)).map(({ value, reason }) => value?.data ?? reason.phase)
  expect(outcomes).toEqual(['xy', 'idle', 'xy', 'idle', 'xy'])
})

test.each(['http', 'fetch'])('with the %s adapter, idle leaves responses and errors as they were', async (adapter) => {
  const url = await serve((req, res) => {
    res.sendDate = false
    if (req.url === '/broken') res.write('x', () => res.destroy())
    else res.writeHead(Number(req.url.slice(1)), 'Said', { 'set-cookie': ['a=1', 'b=2'] }).end('{"a":1}')
  })
  const outcomes = (api) =>
    Promise.all(
      ['/200', '/204', '/503', '/999', '/broken'].map(async (path) => {
        const outcome = await api(url + path).catch((error) => error)
        const { status, statusText, headers, data } = outcome.response ?? outcome
        return [outcome.code, outcome.message, outcome.config.env, status, statusText, { ...headers }, data]
      }),
    )
  const create = () => axios.create({ adapter, proxy: false })
  expect(await outcomes(withTimeouts(create(), { idle: LONG }))).toEqual(await outcomes(create()))
})

test('the app’s own env.fetch still sends the call', async () => {
  const { url, hits } = await upstream()
  const env = { fetch: (request) => fetch(request, { headers: { 'x-mine': '1' } }) }
  const api = withTimeouts(axios.create({ adapter: 'fetch', env }), { idle: SHORT })
  const error = await failure(api(`${url}/stalled`))
  expect([error.phase, error.config.env.fetch, hits[0].headers['x-mine']]).toEqual(['idle', env.fetch, '1'])
})

test('an instance passes idle on, and its error is one that interceptors can read', async () => {
  const { url } = await upstream()
  const api = withTimeouts(withTimeouts(axios.create({ proxy: false }), { idle: SHORT }).create(), { timeout: LONG })
  const error = await failure(api(`${url}/stalled`))
  expect(error).toMatchObject({ ...silence, isAxiosError: true, config: { url: `${url}/stalled` } })
})

test('a body that has stalled can be retried within the limit', async () => {
  let tries = 0
  const url = await serve((_req, res) => (tries++ ? res.end('ok') : res.write('x')))
  const api = withTimeouts(axios.create({ proxy: false }), { idle: SHORT, timeout: LONG })
  axiosRetry(api, { retries: 1 })
  expect((await api(url)).data).toBe('ok')
})

test('an idle that fetch refuses is refused, and the app’s own data of that name is left alone', async () => {
  const { url, hits } = await upstream()
  const api = withTimeouts(axios.create({ proxy: false }))
  for (const idle of [0, -1, 'soon']) {
    expect(() => withTimeouts(axios.create(), { idle })).toThrow(/idle/)
    await expect(api(`${url}/ok`, { idle })).rejects.toThrow(/idle/)
  }
  expect(hits).toEqual([])
  expect((await api(`${url}/ok`, { idle: { since: 1 } })).data).toBe('ok')
})
