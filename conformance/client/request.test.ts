import { channel } from 'node:diagnostics_channel'
import { once } from 'node:events'
import https from 'node:https'
import { text } from 'node:stream/consumers'
import { request } from '@curfew/client'
import { expect, onTestFinished, test } from 'vitest'
import { failure } from './failure.ts'
import { requestDifferential } from './request-differential.ts'
import { clientConformance } from './suite.ts'
import { upstream } from './upstream.ts'

const stream = (url, options = {}) =>
  new Promise((resolve, reject) => request(url, options, resolve).on('error', reject).end())

clientConformance({
  name: 'node:http',
  lacks: { retries: 'node:http does not retry', redirects: 'node:http follows no redirect' },
  isCallersAbort: (error, reason) => error.name === 'AbortError' && error.cause === reason,
  create(defaults) {
    const send = (url, options) => stream(url, { ...defaults, ...options })
    return { text: (...args) => send(...args).then(text), stream: send }
  },
})

requestDifferential()

test('node:https has the same limit', async () => {
  // A shared key spares the test a certificate.
  const [psk, tls] = [Buffer.from('a key for this test'), { ciphers: 'PSK+HIGH', maxVersion: 'TLSv1.2' }]
  const { url } = await upstream(
    (listener) => https.createServer({ ...tls, pskCallback: () => psk }, listener),
    'https',
  )
  const options = { ...tls, pskCallback: () => ({ psk, identity: 'test' }), checkServerIdentity() {} }
  expect(await stream(`${url}/ok`, options).then(text)).toBe('ok')
  const target = { host: '127.0.0.1', port: new URL(url).port, path: '/ok', ...options }
  for (const secure of [{ protocol: 'https:' }, { agent: new https.Agent(options) }]) {
    expect(await text((await once(request({ ...target, ...secure }).end(), 'response'))[0])).toBe('ok')
  }
  await expect(stream(`${url}/dripping`, { ...options, timeout: 200 }).then(text)).rejects.toMatchObject({
    code: 'ETIMEDOUT',
  })
})

test('idle cuts a stalled body, and spares a steady one', async () => {
  const { url } = await upstream()
  await expect(stream(`${url}/stalled`, { idle: 50 }).then(text)).rejects.toMatchObject({ phase: 'idle' })
  await expect(stream(`${url}/dripping`, { idle: '3s', timeout: '3.5s' }).then(text)).rejects.toMatchObject({
    phase: 'timeout',
  })
})

test('a timeout of zero or less is time that is up, and false is no limit', async () => {
  const server = await upstream()
  for (const timeout of [0, -1]) expect((await failure(stream(`${server.url}/ok`, { timeout }))).timeout).toBe(timeout)
  expect([await stream(`${server.url}/ok`, { timeout: false }).then(text), server.hits.length]).toEqual(['ok', 1])
})

test('options alone have the same limit, and name their host in the event', async () => {
  const [{ host, port }, hosts] = [new URL((await upstream()).url), []]
  const note = (event) => hosts.push(event.host)
  channel('curfew:timeout').subscribe(note)
  onTestFinished(() => void channel('curfew:timeout').unsubscribe(note))
  const req = request({ host: '127.0.0.1', port, path: '/silent', timeout: 20 }).end()
  expect([(await failure(once(req, 'response'))).timeout, hosts]).toEqual([20, [host]])
})

test('the budget replaces one that a list of headers forwards', async () => {
  const server = await upstream()
  await stream(`${server.url}/ok`, { headers: ['Host', 'a', 'X-Budget', '1'], budgetHeader: 'x-budget' }).then(text)
  expect(server.hits[0].headers['x-budget']).toMatch(/^\d{5}$/)
})
