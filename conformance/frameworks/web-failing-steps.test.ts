// Whatever Curfew reads or calls on an object of the app, the framework or the runtime may throw. Each test lists those
// steps in one run, and then runs again for each of them with that step failing. Vitest fails a file in which an error
// goes uncaught or a rejection unhandled, either of which would end a real process.
import { timeout } from '@curfew/hono'
import { withTimeout } from '@curfew/web'
import { createAdaptorServer } from '@hono/node-server'
import { Hono as Hono5 } from 'hono'
import { Hono as Hono4 } from 'hono4'
import { describe, expect, test } from 'vitest'
import { failingSteps } from '../support/failing-steps.ts'
import { listen } from '../support/listen.ts'
import { recordErrors, recordEvents, recordLines } from '../support/record.ts'
import { gate, LONG, never, sleep } from '../support/wait.ts'

const BRIEF = 5
const FEATURES = {
  ambient: true,
  diagnose: true,
  shed: true,
  budgetHeader: 'x-budget',
  routes: { 'POST /': { retryAfter: '1s' } },
}
const BEATS = { after: 1, every: 1 }

const stalled = () => new ReadableStream({ start: (body) => body.enqueue(Uint8Array.of(97)) })

/**
 * `handle` may wait for `headers`, or `done`, as the client has them. `expected` is the client's response. `or` gives the
 * steps without which there is no such response, each with what the client gets instead.
 */
const scenes = {
  'a response in time': {
    options: () => ({ timeout: LONG, ...FEATURES }),
    handle: ({ watch }) => watch('response', Response.json('ok')),
    expected: '200 "ok"',
  },
  'a response in time under stream and upload limits': {
    options: () => ({ timeout: LONG, stream: { idle: LONG }, upload: { idle: LONG } }),
    handle: async ({ watch, request }) => watch('response', Response.json(await request.json())),
    expected: '200 "sent"',
    // A body that cannot be read fails its reader, as it does without Curfew.
    // Nor can Hono send a response that its context does not take.
    or: [[/getReader\(\)\.read|^set context\.res/, /^(500|broken)/]],
  },
  'a timeout with a late response': {
    options: () => ({ timeout: BRIEF, ...FEATURES }),
    handle: ({ watch, done }) => done.then(() => watch('late response', new Response(stalled()))),
    expected: '503 ETIMEDOUT',
  },
  'a timeout during an upload': {
    options: () => ({ timeout: BRIEF, diagnose: true }),
    stallsUpload: true,
    handle: never,
    expected: '503 ETIMEDOUT',
  },
  'a timeout with onTimeout': {
    options: (watch) => ({ timeout: BRIEF, onTimeout: () => watch('own', Response.json('own', { status: 504 })) }),
    handle: never,
    expected: '504 "own"',
    or: [[/own\.|curfew\.web|env\.outgoing$|context\./, /^503 ETIMEDOUT/]],
  },
  'a stream that passes its limit': {
    options: () => ({ stream: { total: BRIEF * 4 } }),
    // The body ends by itself where Curfew could not watch it.
    handle: ({ watch }) => {
      const pull = (body) => sleep(200).then(() => body.error(new Error('the upstream has gone')))
      return watch('response', new Response(new ReadableStream({ pull })))
    },
    expected: 'broken',
    or: [[/getReader\(\)\.read|^set context\.res/, /^500/]],
  },
  'a response after heartbeats': {
    options: () => ({ timeout: LONG, heartbeat: BEATS }),
    handle: ({ watch, headers }) => headers.then(() => watch('response', Response.json('ok'))),
    expected: '200 "ok"',
    // The headers have been sent, so the server cannot be given the response.
    or: [[/response\.|context\./, /^(200 INTERNAL_SERVER_ERROR|broken|500)/]],
  },
  'a timeout after heartbeats': {
    options: () => ({ timeout: BRIEF * 4, heartbeat: BEATS }),
    handle: never,
    expected: '200 ETIMEDOUT',
    or: [
      [/./, /^503 ETIMEDOUT/],
      [/context\./, /^500/],
    ],
  },
}

const onHono = (Hono) => (options, handle, watch) => {
  const limit = timeout(options)
  const app = new Hono().use((c, next) => limit(watch('context', c), next))
  return app.post('/', (c) => handle(c.req.raw)).fetch
}

const ways = {
  withTimeout: (options, handle) => withTimeout(handle, options),
  'withTimeout without Node’s objects': (options, handle) => {
    const limited = withTimeout(handle, options)
    return (request) => limited(request)
  },
  'Hono 4': onHono(Hono4),
  'Hono 5': onHono(Hono5),
}

function summary({ status, whole, text }) {
  if (!whole) return 'broken'
  return `${status} ${/"code":"(\w+)"/.exec(text)?.[1] ?? text.trim()}`
}

describe.each(Object.entries(ways))('%s', (_way, build) => {
  test.each(Object.entries(scenes))('%s, whichever step fails', { timeout: 120_000 }, async (_name, scene) => {
    const errors = recordErrors()
    recordLines()
    recordEvents()
    let serve = never
    const client = await listen(createAdaptorServer({ fetch: (request, env) => serve(request, env) }))

    async function play(failing) {
      const { steps, watch, real } = failingSteps(failing)
      const [headers, done] = [gate(), gate()]
      let hasStarted = false
      const handle = (request) => {
        hasStarted = true
        return scene.handle({ watch, request, headers, done })
      }
      const fetch = build(scene.options(watch), handle, watch)
      serve = async (request, env) => real(await fetch(watch('request', request), watch('env', env)))
      const call = client.upload('/')
      if (scene.stallsUpload) call.request.write('"')
      else call.request.end('"sent"')
      call.head.then(headers.open)
      const got = await Promise.race([call.done.then(summary), sleep(5000, 'no response', { ref: false })])
      done.open()
      client.disconnect()
      await sleep(2)
      return { steps, got, hasStarted }
    }

    const plain = await play(-1)
    // Without Node's objects, the server logs a body that a limit breaks. No step fails in this run, so a step's
    // failure can only be a late one from the test before.
    const logged = errors.filter((message) => !/stream\.total| has failed$/.test(message))
    expect([plain.got, plain.steps.length > 10, logged]).toEqual([scene.expected, true, []])
    const wrong = []
    for (const index of plain.steps.keys()) {
      const { steps, got, hasStarted } = await play(index)
      const step = steps[index]
      const allowed = [
        ...(scene.or ?? []),
        // JavaScript reads `then` of whatever a promise resolves to, so this is the app's own failure.
        [/^(response|own)\.then/, /^500/],
        // A context that does not give its request fails before the handler, as any middleware can.
        ...(hasStarted ? [] : [[/context\./, /^500/]]),
      ]
      if (got !== scene.expected && !allowed.some(([steps, outcome]) => steps.test(step) && outcome.test(got))) {
        wrong.push(`${step}: ${got}`)
      }
    }
    expect(wrong).toEqual([])
  })
})
