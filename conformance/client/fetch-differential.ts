import { Readable } from 'node:stream'
import { createFetch } from '@curfew/client'
import fetchCookie from 'fetch-cookie'
import fetchRetry from 'fetch-retry'
import ky from 'ky'
import { createFetch as createOfetch } from 'ofetch'
import { Agent, interceptors, MockAgent, RetryAgent } from 'undici'
import { onTestFinished } from 'vitest'
import { differential, form, WRAPPINGS } from './differential.ts'

async function view(value) {
  if (Array.isArray(value)) return Promise.all(value.map(view))
  if (value instanceof Error) return { type: value.constructor, message: value.message, cause: value.cause?.code }
  if (!(value instanceof Response)) return value
  const { url, redirected, type, status, statusText, ok, bodyUsed } = value
  const [headers, hasBody] = [[...value.headers], value.body !== null]
  return { url, redirected, type, status, statusText, ok, bodyUsed, headers, hasBody, text: await value.text() }
}

const POST = { method: 'POST', body: 'hi', headers: { 'X-Zed': '1', Authorization: 'key' } }
const post = (body) => (fetch, url) => fetch(url, { method: 'POST', body: body(), duplex: 'half' })
const get = (path, init) => (fetch, url) => fetch(url + path, init)
const referred = (url) => new Request(url, { referrer: `${url}/from/here`, referrerPolicy: 'origin' })

function closing(dispatcher) {
  onTestFinished(() => dispatcher.close())
  return dispatcher
}

class Init {
  #method = 'PUT'
  get method() {
    return this.#method
  }
}

export const fetchDifferential = () =>
  differential(
    'fetch',
    { plain: () => fetch, wrapped: WRAPPINGS.map((options) => () => createFetch(options)), view },
    {
      'a string': get('/?a=1#hash'),
      'a URL': (fetch, url) => fetch(new URL(url)),
      'anything with toString': (fetch, url) => fetch({ toString: () => url }),
      'null for the options': get('/', null),
      'null for a timeout, which plain fetch ignores': get('/', { timeout: null }),
      'a Request': (fetch, url) => fetch(new Request(url, POST)),
      'a Request with overrides': (fetch, url) => fetch(new Request(url, POST), { method: 'PUT', headers: { a: '1' } }),
      'a Request with undefined overrides': (fetch, url) => fetch(new Request(url, POST), { headers: undefined }),
      'a Request with a referrer': (fetch, url) => fetch(referred(url)),
      'a Request with a referrer and overrides': (fetch, url) => fetch(referred(url), { method: 'GET' }),
      'a Request as the options': (fetch, url) => fetch(`${url}/other`, new Request(url, POST)),
      'a Request with a referrer as the options': (fetch, url) => fetch(url, referred(url)),
      'a Request that stops redirects as the options': (fetch, url) =>
        fetch(`${url}/302`, new Request(url, { redirect: 'manual' })),
      'inherited options': get('/', Object.create(POST)),
      'options with getters': get('/', new Init()),
      'frozen options': get('/', Object.freeze({ ...POST })),
      'headers as pairs': get('/', { headers: [...Object.entries(POST.headers), ['x-zed', '2']] }),
      'headers as Headers': get('/', { headers: new Headers(POST.headers) }),
      'cache, mode and keepalive': get('/', { cache: 'no-store', mode: 'same-origin', keepalive: true }),
      bytes: post(() => new Uint8Array([104, 105])),
      'a Blob': post(() => new Blob(['hi'], { type: 'text/x-mine' })),
      URLSearchParams: post(() => new URLSearchParams({ a: '1 2' })),
      FormData: post(form),
      'a web stream': post(() => new Blob(['hi']).stream()),
      'a Node stream': post(() => Readable.from([Buffer.from('hi')])),
      HEAD: get('/', { method: 'HEAD' }),
      '204': get('/empty'),
      '404': get('/missing'),
      gzip: get('/gzip'),
      'a large body': get('/large'),
      'a 302 after a POST': get('/302', POST),
      'a 307 after a POST': get('/307', POST),
      'a manual redirect': get('/302', { redirect: 'manual' }),
      'each way to read a body': async (fetch, url) => {
        const response = await fetch(url)
        const [blob, buffer] = [await response.clone().blob(), await response.clone().arrayBuffer()]
        return [blob.type, buffer.byteLength, await response.json(), response.bodyUsed]
      },
      'several cookies': async (fetch, url) => (await fetch(`${url}/cookies`)).headers.getSetCookie(),
      'a data: URL': async (fetch, url) => [await fetch('data:text/plain,hi'), await fetch(url)],
      'fails to change the headers': async (fetch, url) => (await fetch(url)).headers.set('a', '1'),
      'fails on a forbidden redirect': get('/302', { redirect: 'error' }),
      'fails on a wrong digest': get('/', { integrity: 'sha256-AAAA' }),
      'fails on a reset': get('/reset'),
      'fails on a bad URL': (fetch) => fetch('/nowhere'),
      'fails on a GET with a body': get('/', { body: 'hi' }),
      'fails on an aborted signal': get('/', { signal: AbortSignal.abort() }),
      'fails on the aborted signal of a Request as the options': (fetch, url) =>
        fetch(url, new Request(url, { signal: AbortSignal.abort() })),

      'undici’s Agent': (fetch, url) => fetch(url, { dispatcher: closing(new Agent({ pipelining: 0 })) }),
      'undici’s Agent in a Request': (fetch, url) =>
        fetch(new Request(url, { dispatcher: closing(new Agent({ pipelining: 0 })) })),
      'undici’s RetryAgent': (fetch, url) =>
        fetch(`${url}/flaky`, { dispatcher: closing(new RetryAgent(new Agent(), { minTimeout: 1 })) }),
      'undici’s interceptors': (fetch, url) =>
        fetch(`${url}/flaky`, { dispatcher: closing(new Agent()).compose(interceptors.retry({ minTimeout: 1 })) }),
      'undici’s MockAgent': async (fetch, url) => {
        const dispatcher = closing(new MockAgent())
        dispatcher.get(url).intercept({ path: '/', method: 'POST', body: 'hi' }).reply(201, 'mocked')
        return [await fetch(url, { ...POST, dispatcher }), await fetch(url)]
      },
      'fetch-retry': (fetch, url) => fetchRetry(fetch, { retryOn: [503], retryDelay: 1 })(`${url}/flaky`, POST),
      'fetch-cookie': (fetch, url) => fetchCookie(fetch)(`${url}/302`),
      ky: (fetch, url) => ky.put(`${url}/flaky`, { fetch, json: { a: 1 }, retry: { delay: () => 1 } }).text(),
      'fails in ky': (fetch, url) => ky(`${url}/missing`, { fetch }),
      ofetch: (fetch, url) =>
        createOfetch({ fetch })(`${url}/flaky`, { method: 'PUT', body: { a: 1 }, retry: 2, timeout: 60_000 }),
    },
  )
