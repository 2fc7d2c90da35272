import http from 'node:http'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { withTimeouts } from '@curfew/client/axios'
import { differential, form, WRAPPINGS } from './differential.ts'

function viewConfig(config) {
  if (!config) return config
  const { url, method, timeout, adapter, headers, transformRequest, transformResponse, mine } = config
  const { 'x-budget': _, ...rest } = headers
  return {
    ...{ url, method, timeout, mine, adapter: String(adapter), headers: Object.keys(rest) },
    transforms: [transformRequest, transformResponse].map(String),
  }
}

async function view(value) {
  if (Array.isArray(value)) return Promise.all(value.map(view))
  if (value instanceof Error || value?.isAxiosError) {
    const { name, code, message, config, response, request } = value
    const shared = response?.config === config
    return { name, code, message, shared, request: !!request, response: await view(response) }
  }
  if (!value?.config) return value
  const { status, statusText, headers, config } = value
  const data = value.data?.[Symbol.asyncIterator] ? await text(value.data) : value.data
  return { status, statusText, headers: { ...headers }, data, config: viewConfig(config) }
}

const get = (path, config) => (api, url) => api.get(url + path, config)
const post = (data, config) => (api, url) => api.post(url, data(), config)

/** `calls` take an instance of `axios` that has a `timeout` of its own. */
export function axiosDifferential(name, axios, calls) {
  const plain = () => axios.create({ proxy: false, timeout: 60_000, headers: { 'X-Default': '1' } })
  differential(name, { plain, wrapped: WRAPPINGS.map((options) => () => withTimeouts(plain(), options)), view }, calls)
}

/** What every supported version takes. */
export const commonCalls = (axios) => ({
  'a URL': (api, url) => api(url),
  'a URL and a config': (api, url) => api(url, { method: 'delete', data: { a: 1 } }),
  'a config': (api, url) => api({ baseURL: url, url: '/a', params: { b: [1, 2] } }),
  'request()': (api, url) => api.request({ url, auth: { username: 'a', password: 'b' }, mine: 1 }),
  'each method': async (api, url) => {
    const results = []
    for (const method of ['head', 'options', 'delete', 'post', 'put', 'patch']) results.push(await api[method](url))
    return results
  },
  JSON: post(() => ({ a: 1 })),
  'a string': post(() => 'a=1'),
  'a Buffer': post(() => Buffer.from('hi')),
  URLSearchParams: post(() => new URLSearchParams({ a: '1 2' })),
  'a stream': post(() => Readable.from(['a', 'b'])),
  'postForm()': (api, url) => api.postForm(url, { a: 1 }),
  transforms: post(() => 'a', { transformRequest: (data) => `${data}!`, transformResponse: (data) => `${data}?` }),
  'a stream back': get('/large', { responseType: 'stream' }),
  'bytes back': get('/text', { responseType: 'arraybuffer' }),
  'gzip, left packed': get('/gzip', { decompress: false }),
  validateStatus: get('/missing', { validateStatus: null }),
  'an agent': get('/', { httpAgent: new http.Agent({ keepAlive: false }) }),
  'a proxy': (api, url) => api.get(`${url}/far`, { proxy: { host: '127.0.0.1', port: new URL(url).port } }),
  'a 307': (api, url) => api.post(`${url}/307`, 'hi'),
  beforeRedirect: get('/302', { beforeRedirect: (hop) => Object.assign(hop.headers, { hop: '1' }) }),
  'a child instance': (api, url) => api.create({ baseURL: url, headers: { child: '1' } }).get('/'),
  'the defaults': async (api, url) => [api.defaults.timeout, api.create().defaults.timeout, await api(url)],
  'a response’s config, sent again': async (api, url) => api((await api.post(url, { a: 1 })).config),
  'an error’s config, sent again': (api, url) => api(`${url}/missing`).catch(({ config }) => api({ ...config, url })),
  'an error’s config, changed in place': (api, url) =>
    api(`${url}/missing`).catch((error) => Object.assign(error.config, { url }) && api(error.response.config)),
  'interceptors, in order and once each': async (api, url) => {
    const seen = []
    const note = (name) => (value) => seen.push([name, viewConfig(value.config ?? value)]) && value
    for (const name of ['a', 'b']) api.interceptors.request.use(note(name))
    api.interceptors.request.eject(api.interceptors.request.use(note('ejected')))
    api.interceptors.request.use(note('skipped'), null, { runWhen: () => false })
    for (const name of ['c', 'd']) api.interceptors.response.use(note(name))
    await api(url)
    return seen
  },
  'an interceptor that knows its config again': async (api, url) => {
    let sent = null
    api.interceptors.request.use((config) => (sent = config))
    return [(await api(url)).config === sent, (await api(`${url}/missing`).catch((error) => error)).config === sent]
  },
  'an adapter that is called at once': async (api, url) => {
    let called = false
    const adapter = async (config) => {
      called = true
      return { status: 200, data: 'mine', headers: {}, config }
    }
    const pending = api(url, { adapter })
    return [called, await pending, await api(url)]
  },
  'fails on a 404': get('/missing'),
  'fails on a 404 as a stream': get('/missing', { responseType: 'stream' }),
  'fails on a redirect': get('/302', { maxRedirects: 0 }),
  'fails on a reset': get('/reset'),
  'fails on a large body': get('/large', { maxContentLength: 10 }),
  'fails on bad JSON': get('/text', { responseType: 'json', transitional: { silentJSONParsing: false } }),
  'fails on an aborted signal': get('/', { signal: AbortSignal.abort() }),
  'fails on a cancel token': (api, url) => {
    const { token, cancel } = axios.CancelToken.source()
    return api(url, { cancelToken: token, adapter: async () => cancel('mine') })
  },
  'fails in an interceptor': (api, url) => {
    api.interceptors.request.use(() => Promise.reject(new RangeError('mine')))
    return api(url)
  },
  'fails in an adapter, with nothing': get('/', { adapter: () => Promise.reject() }),
})

/** What only later versions take. */
export const recentCalls = (axios) => ({
  FormData: post(form),
  'a Blob': post(() => new Blob(['hi'], { type: 'text/x-mine' })),
  gzip: get('/gzip'),
  'headers that are turned off': get('/', { headers: { 'User-Agent': false, Accept: null } }),
  'a header with the name of a method': (api, url) => {
    api.interceptors.request.use((config) => config.headers.set({ link: '<a>', post: '1' }) && config)
    return api(url)
  },
  'the fetch adapter': post(() => ({ a: 1 }), { adapter: 'fetch' }),
  'a list of adapters': get('/', { adapter: ['xhr', 'fetch'], responseType: 'stream' }),
  'an interceptor that wraps the adapter': (api, url) => {
    api.interceptors.request.use((config) => {
      const inner = axios.getAdapter(config.adapter)
      return Object.assign(config, { adapter: (final) => inner({ ...final, url: `${url}/text` }) })
    })
    return api(url)
  },
  'fails on an unknown adapter': get('/', { adapter: 'pigeon' }),
  'fails on a bad URL': (api) => api('/nowhere'),
})
