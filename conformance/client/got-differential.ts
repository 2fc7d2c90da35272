import { once } from 'node:events'
import http from 'node:http'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { withTimeouts } from '@curfew/client/got'
import { CookieJar } from 'tough-cookie'
import { differential, WRAPPINGS } from './differential.ts'

async function view(value) {
  if (Array.isArray(value)) return Promise.all(value.map(view))
  if (value instanceof Error) {
    const { code, message, response } = value
    return { type: value.constructor, code, message, response: await view(response) }
  }
  if (!value?.statusCode) return value
  const { statusCode, body, url, retryCount, isFromCache, redirectUrls } = value
  const { age, date, ...headers } = value.headers
  return { statusCode, headers, body, url, retryCount, isFromCache, redirects: redirectUrls.map(String) }
}

const get = (path, options) => (got, url) => got(url + path, options)
const post = (options) => (got, url) => got.post(url, options())
const retry = { limit: 2, calculateDelay: ({ attemptCount }) => (attemptCount < 3 ? 1 : 0) }

export function gotDifferential(name, got, more) {
  const plain = () => got.extend({ retry: { limit: 0 }, headers: { 'x-default': '1' }, mutableDefaults: true })
  differential(
    name,
    { plain, wrapped: WRAPPINGS.map((options) => () => withTimeouts(plain(), options)), view },
    {
      'a string': get('/?a=1'),
      'a URL': (got, url) => got(new URL(url), { searchParams: { a: '1 2' }, username: 'a', password: 'b' }),
      'options alone': (got, url) => got({ prefixUrl: url }),
      'each method': async (got, url) => {
        const results = []
        for (const method of ['head', 'delete', 'post', 'put', 'patch']) results.push(await got[method](url))
        return results
      },
      JSON: post(() => ({ json: { a: 1 }, responseType: 'json' })),
      'a form': post(() => ({ form: { a: 1 }, resolveBodyOnly: true })),
      'a stream as the body': post(() => ({ body: Readable.from(['a', 'b']) })),
      'json(), text() and buffer()': async (got, url) => {
        const call = got(url)
        return [await call.json(), await call.text(), (await call.buffer()).length, await call]
      },
      'then(), catch() and finally()': (got, url) =>
        got(url)
          .json()
          .finally(() => {})
          .catch(() => 'failed')
          .then((value) => [value]),
      'events on the promise': async (got, url) => {
        const events = []
        const call = got(`${url}/302`)
        for (const event of ['request', 'redirect', 'response']) call.on(event, () => events.push(event))
        return [await call.on('request', () => {}).text(), events]
      },
      gzip: get('/gzip'),
      'a 307': (got, url) => got.post(`${url}/307`, { body: 'hi' }),
      'no redirects': get('/302', { followRedirect: false }),
      'no HTTP errors': get('/missing', { throwHttpErrors: false }),
      retries: get('/flaky', { retry }),
      'an agent': get('/', { agent: { http: new http.Agent({ keepAlive: false }) } }),
      'a cookie jar': (got, url) => got(`${url}/302`, { cookieJar: new CookieJar() }),
      'a cache': async (got, url) => {
        const cached = got.extend({ cache: new Map() })
        return [await cached(`${url}/cacheable`), await cached(`${url}/cacheable`)]
      },
      pagination: (got, url) => got.paginate.all(`${url}/pages`, { pagination: { paginate: nextPage } }),
      'a stream': (got, url) => text(got.stream(`${url}/large`)),
      'a stream that is written to': (got, url) => text(Readable.from(['a', 'b']).pipe(got.stream.post(url))),
      'a stream that is retried': (got, url) =>
        new Promise((resolve, reject) => {
          const follow = (stream) =>
            stream
              .on('error', reject)
              .once('data', (data) => resolve(String(data)))
              .once('retry', (_count, _error, create) => follow(create()))
          follow(got.stream(`${url}/flaky`, { retry }))
        }),
      hooks: async (got, url) => {
        const seen = []
        const hooks = {
          beforeRequest: [(options) => void seen.push(['request', options.context])],
          beforeRetry: [(error) => void seen.push(error.code)],
          afterResponse: [
            (response, again) =>
              response.statusCode === 401 ? again({ headers: { authorization: 'fresh' } }) : response,
          ],
        }
        return [await got(`${url}/private`, { hooks, retry, context: { mine: 1 } }), seen]
      },
      'extend() with handlers and instances': async (got, url) => {
        const marking = (name) => (options, next) => {
          options.headers[name] = '1'
          return next(options)
        }
        const slow = async (options, next) => (await next(options)).body
        const other = plain().extend({ handlers: [marking('b')], prefixUrl: url })
        const extended = got.extend({ handlers: [marking('a')] }, other)
        return [await extended('path'), await extended.extend({ handlers: [slow] })('path')]
      },
      'mutable defaults': (got, url) => {
        got.defaults.options.merge({ headers: { later: '1' } })
        return Promise.all([got.extend({}).defaults.mutableDefaults, got.extend({})(url)])
      },
      'fails on a 404': get('/missing'),
      'fails on a 404 in json()': (got, url) => got(`${url}/missing`).json(),
      'fails on a 404 as a stream': (got, url) => once(got.stream(`${url}/missing`).resume(), 'end'),
      'fails on bad JSON': get('/text', { responseType: 'json' }),
      'fails on a reset': get('/reset'),
      'fails on an unknown option': get('/', { nonsense: 1 }),
      'fails on an aborted signal': get('/', { signal: AbortSignal.abort() }),
      'fails on an aborted signal as a stream': (got, url) => text(got.stream(url, { signal: AbortSignal.abort() })),
      'fails with what beforeError returns': get('/missing', {
        hooks: { beforeError: [(error) => Object.assign(error, { message: 'mine' })] },
      }),
      ...more,
    },
  )
}

function nextPage({ response }) {
  const path = /<(.+)>/.exec(response.headers.link ?? '')?.[1]
  return path ? { url: new URL(path, response.url) } : false
}

/** What got took up to version 14. */
export const cancelableCalls = {
  'the url option': (got, url) => got({ url }),
  'the isStream option': (got, url) => text(got(url, { isStream: true })),
  'fails after cancel()': (got, url) => {
    const call = got(url)
    call.cancel()
    return call.catch((error) => Promise.reject([error, call.isCanceled]))
  },
}
