import { execFile } from 'node:child_process'
import { mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { daemon, scratch } from '../../conformance/e2e/processes.ts'
import { freePort } from '../../conformance/support/free-port.ts'
import { until } from '../../conformance/support/wait.ts'

const examples = dirname(import.meta.dirname)
const PAGE = '<script>let { data, form } = $props()</script><p>{data.text}{form?.text}</p>'

/** A route whose load function has `body`. */
const page = (path, body, more = '') => ({
  [`src/routes/${path}/+page.svelte`]: PAGE,
  [`src/routes/${path}/+page.server.js`]: `
    import { error, redirect } from '@sveltejs/kit'
    import { deadlineOf } from 'curfew/web'
    import { hang, state } from '../../state.js'
    export async function load({ cookies, fetch, request, url }) { ${body} }
    ${more}`,
})

const FILES = {
  'package.json': '{ "type": "module" }',
  'vite.config.js': `
    import adapter from '@sveltejs/adapter-node'
    import { sveltekit } from '@sveltejs/kit/vite'
    export default { plugins: [sveltekit({ adapter: adapter({ precompress: false }) })] }`,
  'src/app.html': '<html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
  'src/recipe.ts': readFileSync(join(examples, 'recipes/sveltekit.ts'), 'utf8'),
  'src/hooks.server.js': `
    import { handle as limited } from './recipe.ts'
    export const handle = process.env.PLAIN ? ({ event, resolve }) => resolve(event) : limited`,
  'src/state.js': `
    import { currentDeadline, deadlineOf } from 'curfew/web'
    export const state = {}
    export function hang(request, name) {
      const { signal } = deadlineOf(request)
      state[name] = currentDeadline() ? 'ambient' : 'started'
      return new Promise(() => signal.addEventListener('abort', () => (state[name] = signal.reason.name)))
    }`,
  'src/routes/state/+server.js': `
    import { state } from '../../state.js'
    export const GET = () => Response.json(state)
    export const DELETE = () => new Response(state.finish('the rest'))`,
  'src/routes/api/+server.js': `
    import { hang } from '../../state.js'
    export function GET({ cookies, request, url }) {
      if (url.searchParams.has('hang')) return hang(request, 'inner')
      cookies.set('inner', '1', { path: '/' })
      return new Response('api for ' + cookies.get('user'))
    }`,
  ...page(
    'cookies',
    `cookies.set('a', '1', { path: '/' }); cookies.set('b', '2', { path: '/' }); return { text: cookies.get('user') }`,
    `export const actions = { default: async ({ request }) => ({ text: (await request.formData()).get('name') }) }`,
  ),
  ...page('fetch', `return { text: await (await fetch('/api')).text() }`),
  ...page('redirect', `cookies.set('a', '1', { path: '/' }); redirect(303, '/cookies')`),
  ...page('error', `error(418, 'A teapot')`),
  ...page('streamed', `return { text: 'the start', rest: new Promise((resolve) => (state.finish = resolve)) }`),
  ...page('hangs', `cookies.set('a', '1', { path: '/' }); await hang(request, url.searchParams.get('name'))`),
  ...page('outer', `deadlineOf(request).reset(300); await fetch('/api?hang')`),
  ...page(
    'prerendered',
    `try { deadlineOf(request) } catch { return { text: 'no limit' } }`,
    'export const prerender = true',
  ),
}

const { folder, remove } = scratch()
const stops = []
let [plain, limited] = []

async function serve(env) {
  const port = await freePort()
  const options = { cwd: folder, env: { ...env, HOST: '127.0.0.1', PORT: port, PROTOCOL_HEADER: 'x-protocol' } }
  stops.push(await daemon(process.execPath, ['build'], port, options))
  const origin = `http://127.0.0.1:${port}`
  const always = { origin, 'x-protocol': 'http', cookie: 'user=ann', accept: 'text/html' }
  return (path, init = {}) =>
    fetch(origin + path, { redirect: 'manual', ...init, headers: { ...always, ...init.headers } })
}

beforeAll(async () => {
  const place = (path) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    return join(folder, path)
  }
  for (const [path, text] of Object.entries(FILES)) writeFileSync(place(path), text)
  for (const name of [
    '@sveltejs/adapter-node',
    '@sveltejs/kit',
    '@sveltejs/vite-plugin-svelte',
    'curfew',
    'svelte',
    'vite',
  ]) {
    symlinkSync(realpathSync(join(examples, 'node_modules', name)), place(`node_modules/${name}`))
  }
  await promisify(execFile)(process.execPath, ['node_modules/vite/bin/vite.js', 'build'], { cwd: folder, env: {} })
  ;[plain, limited] = [await serve({ PLAIN: '1' }), await serve({})]
}, 120_000)

afterAll(() => Promise.all(stops.map((stop) => stop())).then(remove))

async function summary(response) {
  const headers = [...response.headers].filter(([name]) => name !== 'date')
  return { status: response.status, headers, text: await response.text() }
}

const untilState = (state) => until(async () => expect(await (await limited('/state')).json()).toMatchObject(state))

test.each([
  ['a page with cookies', '/cookies', {}, 200, '<p>ann</p>'],
  ['a HEAD', '/cookies', { method: 'HEAD' }, 200, ''],
  ['a data request', '/cookies/__data.json', {}, 200, '"ann"'],
  ['a form action', '/cookies', { method: 'POST', body: new URLSearchParams({ name: 'bob' }) }, 200, '<p>annbob</p>'],
  ['a page that uses event.fetch', '/fetch', {}, 200, '<p>api for ann</p>'],
  ['a redirect', '/redirect', {}, 303, ''],
  ['a redirect of a data request', '/redirect/__data.json', {}, 200, '"redirect"'],
  ['an error page', '/error', {}, 418, 'A teapot'],
  ['a prerendered page', '/prerendered', {}, 200, '<p>no limit</p>'],
])('%s is the same as without Curfew', async (_name, path, init, status, text) => {
  const expected = await summary(await plain(path, init))
  expect(expected).toMatchObject({ status, text: expect.stringContaining(text) })
  expect(await summary(await limited(path, init))).toEqual(expected)
})

test('a page that has not changed gets a 304', async () => {
  const headers = { 'if-none-match': (await plain('/cookies')).headers.get('etag') }
  const expected = await summary(await plain('/cookies', { headers }))
  expect([expected.status, await summary(await limited('/cookies', { headers }))]).toEqual([304, expected])
})

test.each(['/streamed', '/streamed/__data.json'])('%s streams as it does without Curfew', async (path) => {
  async function read(ask) {
    let text = ''
    for await (const piece of (await ask(path)).body.pipeThrough(new TextDecoderStream())) {
      if (!text) await ask('/state', { method: 'DELETE' })
      text += piece
    }
    return text
  }
  const expected = await read(plain)
  expect(expected).toMatch(/the start.*the rest/s)
  expect(await read(limited)).toBe(expected)
})

test('a load that hangs gets a 503 without its cookies, and its signal aborts', async () => {
  const response = await limited('/hangs?name=slow')
  expect([response.status, response.headers.getSetCookie()]).toEqual([503, []])
  await untilState({ slow: 'TimeoutError' })
})

test('a client that disconnects aborts the signal of a load', async () => {
  const client = new AbortController()
  limited('/hangs?name=left', { signal: client.signal }).catch(() => {})
  await untilState({ left: 'ambient' })
  client.abort()
  await untilState({ left: 'AbortError' })
})

test('a request that event.fetch makes within the app ends with the page’s', async () => {
  expect((await limited('/outer')).status).toBe(503)
  expect(await (await limited('/state')).json()).toMatchObject({ inner: 'TimeoutError' })
})
