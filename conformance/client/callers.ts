import { once } from 'node:events'
import http from 'node:http'
import https from 'node:https'
import { createRequire } from 'node:module'
import { text } from 'node:stream/consumers'
import { GetObjectCommand, S3Client } from '@aws-sdk/client-s3'
import axios from 'axios'
import got from 'got14'
import OpenAI from 'openai'
import Stripe from 'stripe'
import undici from 'undici'

const require = createRequire(import.meta.url)
const earlyFetch = globalThis.fetch

const viaAxios = (axios) => (url, ca) => {
  const client = axios.create({ proxy: false, httpsAgent: new https.Agent({ ca }) })
  return () => client.get(url)
}
const viaGot = (got) => (url, ca) => {
  const client = got.extend({ https: { certificateAuthority: ca }, retry: { limit: 2, backoffLimit: 1, noise: 0 } })
  return () => client(url).text()
}

export const openaiAt = (url) => new OpenAI({ baseURL: url, apiKey: 'fake', maxRetries: 1 })

export function stripeAt(url, options) {
  const { hostname: host, port, protocol } = new URL(url)
  const address = { host, port, protocol: protocol.slice(0, -1) }
  return new Stripe('sk_test_fake', { ...address, telemetry: false, maxNetworkRetries: 1, ...options })
}

/**
 * Clients that know nothing of Curfew. Each builds one for a loopback `url`, and returns a call that reads the whole
 * body. `ca` is the certificate to trust, which those on undici get from the global dispatcher.
 */
export const callers = {
  fetch: (url) => async () => (await earlyFetch(url)).text(),
  'undici.fetch': (url) => async () => (await undici.fetch(url)).text(),
  'undici.request': (url) => async () => (await undici.request(url)).body.text(),
  'node:http': (url, ca) => async () => text((await once((ca ? https : http).get(url, { ca }), 'response'))[0]),
  'axios, imported': viaAxios(axios),
  'axios, required': viaAxios(require('axios')),
  'got 14': viaGot(got),
  // got 16 needs Node 22.
  ...(Number.parseInt(process.versions.node, 10) >= 22 && { got: viaGot((await import('got')).default) }),
  openai(url) {
    const client = openaiAt(url)
    return () => client.models.retrieve('model')
  },
  stripe(url, ca) {
    const client = stripeAt(url, ca && { httpAgent: new https.Agent({ ca }) })
    return () => client.customers.retrieve('cus_1')
  },
  'stripe on fetch'(url) {
    const client = stripeAt(url, { httpClient: Stripe.createFetchHttpClient() })
    return () => client.customers.retrieve('cus_1')
  },
  'the AWS SDK'(url, ca) {
    const client = new S3Client({
      endpoint: url,
      region: 'us-east-1',
      forcePathStyle: true,
      defaultsMode: 'standard',
      credentials: { accessKeyId: 'fake', secretAccessKey: 'fake' },
      ...(ca && { requestHandler: { httpsAgent: { ca } } }),
    })
    return async () => (await client.send(new GetObjectCommand({ Bucket: 'b', Key: 'k' }))).Body.transformToString()
  },
}
