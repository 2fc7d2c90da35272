import { finished } from 'node:stream/promises'
import { fetchWithTimeout } from '@curfew/client'
import { OPTION_NAMES } from '@curfew/exchange'
import cds from '@sap/cds'
import express from 'express'
import { beforeAll, expect, test, vi } from 'vitest'
import { AppLimits } from '../../packages/cap/src/app-limits.ts'
import { optionTable } from '../options/table.ts'
import { listen } from '../support/listen.ts'
import { aborted, gate, LONG, never } from '../support/wait.ts'

// CAP's plugin reads its options once for a process. So one app is served, and each test swaps the middleware in it.
const [server, current] = [express(), { limits: null, handle: null }]

async function handler(req) {
  const stream = await current.handle(req.deadline)
  if (stream) await finished(stream.pipe(req.res))
  return []
}

beforeAll(async () => {
  cds.env.requires.auth = { kind: 'dummy' }
  for (const name of ['rest', 'odata', 'error', 'auth']) cds.log(name, 'silent')
  await import('@curfew/cap')
  cds.middlewares.after.unshift((error, _req, res, _next) =>
    res.status(error.status ?? 500).end('from the error handler'),
  )
  const serve = vi.spyOn(AppLimits.prototype, 'serve')
  const model = cds.compile(
    "@protocol: [{ kind: 'rest', path: '/shop' }, { kind: 'odata', path: '/odata' }] service Shop { entity orders { key ID: UUID } }",
  )
  await cds
    .serve('Shop')
    .from(model)
    .in(server)
    .with((service) => service.on(['READ', 'CREATE'], handler))
  current.limits = serve.mock.contexts[0]
}, 60_000)

function build({ app }, handle) {
  current.limits.middleware = new AppLimits(app).middleware
  current.handle = handle
  return server
}

optionTable({
  name: 'CAP',
  // Annotations take the place of both.
  lacks: /route/,
  drainsBy: ['the app'],
  bodyType: 'application/json',
  onTimeout: (_req, res) => res.end('from onTimeout'),
  build,
})

test.each(OPTION_NAMES.filter((name) => name !== 'timeout'))('%s throws as an annotation', async (name) => {
  const serve = async () =>
    cds
      .serve('Trial')
      .from(cds.compile(`@curfew.${name}: false service Trial {}`))
      .in(express())
  await expect(serve()).rejects.toThrow(`unknown annotation @curfew.${name} on service Trial`)
})

test('an entry that turns forward off gets the default timeout response of CAP', async () => {
  const options = { forward: true, routes: { 'GET /shop/orders': { timeout: 1, forward: false } } }
  const app = await listen(build({ app: options }, never))
  expect((await app.get('/shop/orders')).json).toEqual({ error: { code: 'ETIMEDOUT', message: 'Service Unavailable' } })
})

test('the status of an entry for a batch is that of its parts', async () => {
  let count = 0
  const handle = (deadline) => (count++ === 0 ? undefined : (deadline.reset(1) ?? never()))
  const requests = ['1', '2'].map((id) => ({ id, method: 'GET', url: 'orders', dependsOn: id === '2' ? ['1'] : [] }))
  const app = await listen(build({ app: { routes: { 'POST /odata/$batch': { status: 504 } } } }, handle))
  const { json } = await app.post('/odata/$batch', { requests }).done
  expect(json.responses).toMatchObject([{ status: 200 }, { status: 504 }])
})

test.each([
  ['GET', 'TimeoutError'],
  ['POST', 200],
])("with ambient: 'reads', a call that a %s makes after its limit ends with %s", async (method, outcome) => {
  const [upstream, result] = [await listen((_req, res) => res.end()), gate()]
  async function handle(deadline) {
    deadline.reset(1)
    await aborted(deadline)
    result.open(
      await fetchWithTimeout(upstream.url).then(
        ({ status }) => status,
        ({ name }) => name,
      ),
    )
  }
  const app = await listen(build({ app: { timeout: LONG, ambient: 'reads' } }, handle))
  const call = method === 'GET' ? app.start('/shop/orders') : app.post('/shop/orders', {})
  expect([(await call.done).status, await result]).toEqual([503, outcome])
})
