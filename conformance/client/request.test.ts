import https from 'node:https'
import { text } from 'node:stream/consumers'
import { request } from '@curfew/client'
import { expect, test } from 'vitest'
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

test('node:https has the same limit', async () => {
  // A shared key spares the test a certificate.
  const [psk, tls] = [Buffer.from('a key for this test'), { ciphers: 'PSK+HIGH', maxVersion: 'TLSv1.2' }]
  const { url } = await upstream(
    (listener) => https.createServer({ ...tls, pskCallback: () => psk }, listener),
    'https',
  )
  const options = { ...tls, pskCallback: () => ({ psk, identity: 'test' }), checkServerIdentity() {} }
  expect(await stream(`${url}/ok`, options).then(text)).toBe('ok')
  await expect(stream(`${url}/dripping`, { ...options, timeout: 200 }).then(text)).rejects.toMatchObject({
    code: 'ETIMEDOUT',
  })
})

test('idle cuts a stalled body, and spares a steady one', async () => {
  const { url } = await upstream()
  await expect(stream(`${url}/stalled`, { idle: 50 }).then(text)).rejects.toMatchObject({ phase: 'idle' })
  await expect(stream(`${url}/dripping`, { idle: 300, timeout: 700 }).then(text)).rejects.toMatchObject({
    phase: 'timeout',
  })
})
