import { connect } from 'node:net'
import { Readable } from 'node:stream'
import * as fc from 'fast-check'
import PQueue from 'p-queue'
import { expect, test } from 'vitest'
import { recordLines } from '../support/record.ts'
import { serve } from '../support/target.ts'
import { closed, gate, LONG, sleep, until } from '../support/wait.ts'
import { upgrade } from '../support/websocket.ts'

const SEED = Number(process.env.SEED ?? 9)
const APPS = Number(process.env.APPS ?? 4)

/** `leave` has the client disconnect at this point, and `queue` waits in a queue that all requests share. */
const step = fc.constantFrom('wait', 'wait', 'queue', 'queue', 'header', 'leave', 'throw')
const RETURNS = ['json', 'status', 'buffer', 'stream']
const route = fc.record({
  options: fc.constantFrom(undefined, undefined, LONG * 2, { cancelOnDisconnect: false }, { ambient: true }),
  before: fc.array(step, { maxLength: 2 }),
  steps: fc.array(step, { maxLength: 3 }),
  ending: fc.constantFrom(...RETURNS, 'raw', 'raw, left', 'socket', 'upgrade'),
  method: fc.constantFrom('GET', 'GET', 'POST', 'HEAD'),
})
const design = fc.record({
  options: fc.constantFrom(
    LONG,
    { timeout: LONG, ambient: true },
    { timeout: LONG, stream: { idle: LONG }, upload: { idle: LONG }, heartbeat: { after: LONG - 1 } },
  ),
  neighbours: fc.constantFrom(undefined, 'before', 'after'),
  formats: fc.boolean(),
  wraps: fc.boolean(),
  routes: fc.array(route, { minLength: 16, maxLength: 16 }),
})

const HANDSHAKE = {
  connection: 'upgrade, close',
  upgrade: 'websocket',
  'sec-websocket-version': 13,
  'sec-websocket-key': `${'A'.repeat(22)}==`,
}
/** A masked text frame that says "hi", and a closing one. */
const FRAMES = Buffer.from([0x81, 0x82, 0, 0, 0, 0, 104, 105, 0x88, 0x80, 0, 0, 0, 0])

/** Sends one request on a connection of its own, and gives all that comes back. */
function exchange(app, target, path, { method, ending }) {
  const body = method === 'POST' ? '{"a":1}' : ''
  const headers = {
    origin: 'https://app.example',
    'accept-encoding': 'gzip',
    ...(body && { 'content-type': 'application/json', 'content-length': 7 }),
  }
  if (target.http2) {
    const call = app.start(path, { method, headers, body: body || undefined })
    const wire = call.done.then(({ headers: { date, ...rest }, wire, whole }) => [rest, wire.toString('latin1'), whole])
    return { wire, leave: call.leave }
  }
  const all = { host: 'a', ...headers, ...(ending === 'upgrade' ? HANDSHAKE : { connection: 'close' }) }
  const socket = connect(app.port, '127.0.0.1').on('error', () => {})
  socket.write(
    `${method} ${path} HTTP/1.1\r\n${Object.entries(all)
      .map((entry) => `${entry.join(': ')}\r\n`)
      .join('')}\r\n${body}`,
  )
  let text = ''
  socket.on('data', (chunk) => {
    if (text === '' && chunk.includes(' 101 ')) socket.write(FRAMES)
    text += chunk.toString('latin1')
  })
  const wire = new Promise((resolve) => socket.on('close', () => resolve(text.replace(/^Date: .*$/im, ''))))
  return { wire, leave: () => socket.destroy() }
}

/** Builds `design`, sends all its requests at once, and gives what can be seen of each from outside. */
async function run(target, { options, neighbours, formats, wraps, routes }, plain) {
  const queue = new PQueue({ concurrency: 2 })
  const [traces, calls, built, ends] = [{}, {}, {}, []]
  for (const [index, plan] of routes.entries()) {
    const path = `/${index}`
    const trace = []
    const end = gate()
    traces[path] = { plan, trace, events: [] }
    ends.push(end)
    const perform = async (name, res) => {
      trace.push(name)
      if (name === 'wait') await sleep(2)
      else if (name === 'queue') await queue.add(() => sleep(1))
      else if (name === 'header') res.setHeader(`x-step-${trace.length}`, 'set')
      else if (name === 'leave') await Promise.all([closed(res), calls[path].leave()])
      else throw end.open() ?? new Error(`failure in ${path}`)
    }
    const endings = {
      json: ({ body }) => ({ path, body }),
      status: ({ status }) => status(404) && { path },
      buffer: () => Buffer.alloc(2000, path),
      stream: () => Readable.from(['one', 'two'], { objectMode: false }),
      raw: ({ res }) => void res.writeHead(201, { 'content-type': 'image/png' }).end('raw'),
      async 'raw, left'({ res }) {
        res.writeHead(200, { 'content-type': 'image/png' }).write('first')
        await perform('leave', res)
        trace.push(`wrote ${res.write('second')}`)
        res.end()
      },
      socket: ({ req }) => void req.socket.end('HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nok'),
      upgrade: ({ req }) => upgrade(req),
    }
    built[path] = {
      options: plan.options,
      raw: !RETURNS.includes(plan.ending),
      before: plan.before.map((name) => (_deadline, _req, res) => perform(name, res)),
      async handler(context) {
        for (const name of plan.steps) await perform(name, context.res)
        const value = await endings[plan.ending](context)
        trace.push(`ended ${context.res.statusCode} ${context.res.headersSent}`)
        end.open()
        return value
      },
    }
  }
  const note = (path, entry) => void traces[path].trace.push(entry)
  const begin = async ({ url }) =>
    note(url, 'begin') ?? {
      commit: () => note(url, 'commit'),
      rollback: (error) => note(url, `rollback ${error?.message}`),
    }
  const app = await serve(target, {
    plain,
    options,
    neighbours,
    routes: built,
    transaction: wraps ? { begin } : undefined,
    formatter: formats ? ({ message }) => sleep(1, { status: 502, body: { message } }) : undefined,
    server: (server) =>
      server.prependListener('request', ({ url }, res) => {
        for (const event of ['finish', 'close']) res.on(event, () => traces[url].events.push(event))
      }),
  })
  for (const [path, { plan }] of Object.entries(traces)) calls[path] = exchange(app, target, path, plan)
  for (const [path, seen] of Object.entries(traces)) {
    const wire = await calls[path].wire
    // What a client has read when it leaves is a matter of chance.
    if (!seen.trace.includes('leave')) seen.wire = wire
  }
  await Promise.all(ends)
  await sleep(30)
  return () => ({
    traces,
    // Fastify's target takes warnings too, and a diagnosis is one.
    errors: app.errors
      .filter((text) => !/would have (timed out|been refused)/.test(text))
      .map((text) => text.split('\n')[0])
      .sort(),
    statuses: app.statuses.toSorted(),
  })
}

/** Leaves out what a target cannot do, with or without Curfew. */
function fit(target, { formats, routes, ...rest }) {
  // A plain server has no error path.
  const able = (steps) => steps.filter((name) => name !== 'throw' || target.framework !== 'node')
  return {
    ...rest,
    formats: formats && target.framework !== 'node',
    routes: routes.map(({ before, steps, ending, method, options }) => {
      const bare = ending === 'socket' || ending === 'upgrade'
      // A body that is unread when its client leaves may or may not have arrived.
      const simple = bare || before.includes('leave') || (method === 'HEAD' && ending === 'raw, left')
      return {
        options,
        before: able(before),
        // Koa sends no formatter's body for a handler that has said that it responds by itself.
        steps:
          steps.includes('throw') && formats && target.framework === 'koa' && !RETURNS.includes(ending)
            ? []
            : able(steps),
        ending: bare && target.http2 ? 'raw' : ending,
        method: simple ? 'GET' : method,
      }
    }),
  }
}

/** Limits that pass at once, all of them, and everything else that could refuse or abort. */
const REHEARSAL = {
  enforce: false,
  timeout: 1,
  stream: { idle: 1 },
  upload: { total: 1 },
  shed: true,
  ambient: true,
  diagnose: true,
}

export const differentialSuite = (target) =>
  test.for([
    ['under a limit that never passes', undefined],
    ['while every limit is rehearsed and passes', REHEARSAL],
  ])(`${APPS} random apps behave as they do without Curfew, %s`, { timeout: APPS * 15_000 }, async ([, options]) => {
    recordLines()
    for (const sample of await fc.sample(design, { seed: SEED, numRuns: APPS, unbiased: true })) {
      const app = fit(target, { ...sample, options: options ?? sample.options })
      const [without, withCurfew] = [await run(target, app, true), await run(target, app, false)]
      await until(() => expect(withCurfew()).toEqual(without()))
    }
  })
