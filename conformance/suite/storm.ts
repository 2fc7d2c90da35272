import { existsSync, readdirSync } from 'node:fs'
import { Readable } from 'node:stream'
import * as fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import { serve } from '../support/target.ts'
import { sleep, until } from '../support/wait.ts'

/** `pnpm run storm` asks for the long form, which also weighs the process. */
const COUNT = Number(process.env.STORM ?? 1000)
const LONG_FORM = 'STORM' in process.env
const CLIENTS = 64
const LIMIT = 20
const PADDING = 'x'.repeat(1500)

const plans = await fc.sample(
  fc.record({
    path: fc.constantFrom('/json', '/json', '/throw', '/stream', '/raw', '/upload', '/beat'),
    offset: fc.integer({ min: -4, max: 4 }),
    gzip: fc.boolean(),
    leaves: fc.constantFrom(true, ...Array(15).fill(false)),
  }),
  { seed: 7, numRuns: 4999, unbiased: true },
)

function resources() {
  const timers = process.getActiveResourcesInfo().filter((type) => type === 'Timeout').length
  return { timers, descriptors: existsSync('/dev/fd') ? readdirSync('/dev/fd').length : 0 }
}

async function weigh() {
  for (let i = 0; i < 3; i++) await sleep(200).then(gc)
  const { heapUsed, heapTotal, external, rss } = process.memoryUsage()
  // The middle two are only printed, to show where a rise in RSS is.
  return { heap: heapUsed / 2 ** 20, reserved: heapTotal / 2 ** 20, external: external / 2 ** 20, rss: rss / 2 ** 20 }
}

export const stormSuite = (target) =>
  test(`a storm of ${COUNT} requests that end around their limit`, { timeout: 60_000 + COUNT * 10 }, async () => {
    const warnings = []
    // Fastify answers a body that its client cut short with `Connection: close`, of which HTTP/2 complains.
    const fastifysOwn = ({ message }) =>
      target.framework === 'fastify' && target.http2 && message.includes('connection header')
    const onWarning = (warning) => fastifysOwn(warning) || warnings.push(warning.message)
    process.on('warning', onWarning)
    onTestFinished(() => void process.off('warning', onWarning))

    let alive = 0
    const collected = new FinalizationRegistry(() => alive--)
    const late = (then) => async (context) => {
      const { req, deadline } = context
      alive++
      collected.register(deadline)
      const id = req.headers['x-id']
      await sleep(Math.max(0, LIMIT + Number(req.headers['x-offset']) - deadline.elapsed()))
      return then({ id, padding: PADDING }, context)
    }
    const routes = {
      '/json': late((value) => value),
      '/throw': late(() => Promise.reject(new Error('thrown'))),
      '/stream': late((value) => Readable.from(JSON.stringify(value).match(/.{1,600}/g), { objectMode: false })),
      '/raw': { raw: true, handler: late((value, { res }) => void res.writeHead(200).end(JSON.stringify(value))) },
      '/upload': late((value, { body }) => ({ ...value, id: body.id })),
      '/beat': { options: { heartbeat: { after: LIMIT - 2, every: 1 } }, handler: late((value) => value) },
    }
    // A fetch-style handler cannot write to Node's response.
    if (target.lacks?.({ routes })) routes['/raw'] = routes['/json']
    const formatter =
      target.framework === 'node'
        ? undefined
        : (error) => sleep(1, { status: error.code === 'ETIMEDOUT' ? 503 : 500, body: { code: error.code } })
    const app = await serve(target, {
      options: { timeout: LIMIT, onLate() {} },
      neighbours: 'after',
      formatter,
      routes,
    })
    app.server.prependListener('request', (req, res) => res.setHeader('x-id', req.headers['x-id']))

    const tally = { answered: 0, timedOut: 0, failed: 0, left: 0 }
    async function ask(id) {
      const { path, offset, gzip, leaves } = plans[id % plans.length]
      const headers = { 'x-id': id, 'x-offset': offset, 'accept-encoding': gzip ? 'gzip' : 'identity' }
      const call = path === '/upload' ? app.upload(path, headers) : app.start(path, { headers })
      let over = false
      call.done.then(() => (over = true))
      if (path === '/upload')
        call.request.write('{"id":', () => setTimeout(() => call.request.end(`"${id}"}`), LIMIT - 5 - offset))
      if (leaves) {
        await sleep(LIMIT + offset)
        if (!over) call.leave()
        tally.left++
        return
      }
      const res = await call.done
      const what = `${id} ${path} ${res.status}`
      expect([res.whole, res.headers['x-id']], what).toEqual([true, String(id)])
      const status = res.status === 200 ? (res.json.error?.status ?? 200) : res.status
      if (status === 200) expect(res.json, what).toEqual({ id: String(id), padding: PADDING })
      // The framework's own page comes when the app's error handler was itself the work that ran out of time.
      else if (status === 503)
        expect(res.text.trimStart(), what).toMatch(
          /^\{.*"ETIMEDOUT".*\}$|^Service Unavailable$|<pre>Service Unavailable<.*<\/html>\n$/s,
        )
      else expect([path, status], what).toEqual(['/throw', 500])
      tally[{ 200: 'answered', 503: 'timedOut', 500: 'failed' }[status]]++
    }

    async function round(next, end) {
      const client = async () => {
        while (next < end) await ask(next++)
      }
      await Promise.all(Array.from({ length: CLIENTS }, client))
      app.disconnect()
      await until(() => expect(app.sockets.size).toBe(0))
      // What a framework logs by itself: errors in time, a client's broken connection, a timeout in its own handler.
      const expected =
        /^thrown$|^Unexpected end of JSON|^Parse Error$|^[Pp]remature close$|ECONNRESET|EPIPE|Timed out after 20 ms/
      expect(new Set(app.errors.splice(0).filter((message) => !expected.test(message)))).toEqual(new Set())
      app.statuses.length = 0
      vi.clearAllMocks()
    }

    const atStart = resources()
    async function storm(count) {
      // New connections now and then: Node ends an HTTP/2 session in which about 1,000 streams have been cancelled.
      for (let from = 0; from < count; from += 10_000) await round(from, Math.min(from + 10_000, count))
      await until(() => {
        gc()
        const { timers, descriptors } = resources()
        // `until` has two timers of its own. Node's pool of HTTP parsers may each remember a last request.
        expect(
          [timers <= atStart.timers + 2, descriptors <= atStart.descriptors, alive <= 5],
          JSON.stringify({ atStart, timers, descriptors, alive }),
        ).toEqual([true, true, true])
      })
    }

    // The first requests grow the heap for good: compiled code, pools, the young generation.
    if (LONG_FORM) await storm(COUNT / 5)
    const before = LONG_FORM && (await weigh())
    for (const key of Object.keys(tally)) tally[key] = 0
    await storm(COUNT)

    expect([tally.answered > 0, tally.timedOut > 0, tally.left > 0, warnings]).toEqual([true, true, true, []])
    if (!LONG_FORM) return
    const after = await weigh()
    const change = (key) => `${key} ${before[key].toFixed(1)} → ${after[key].toFixed(1)} MiB`
    process.stdout.write(`${target.name}: ${JSON.stringify(tally)}, ${Object.keys(after).map(change).join(', ')}\n`)
    expect([after.heap - before.heap < 4, after.rss / before.rss < 1.5]).toEqual([true, true])
  })
