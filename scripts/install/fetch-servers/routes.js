// What every server serves. A route tells of what no client can see by printing a note, which the tests wait for.
import { subscribe } from 'node:diagnostics_channel'
import { currentDeadline, deadlineOf, withTimeout } from 'curfew/web'

const [SHORT, LONG] = [200, 60_000]

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const aborted = ({ signal }) => new Promise((resolve) => signal.addEventListener('abort', () => resolve(signal.reason)))
const bytes = (text) => new TextEncoder().encode(text)
const print = (key, value) => console.log(`note ${JSON.stringify({ key, value })}`)
const note = (request, what, value = true) => print(`${new URL(request.url).pathname} ${what}`, value)

/** A body that gives one chunk and then nothing. */
const stalled = (cancel) => new ReadableStream({ start: (body) => body.enqueue(bytes('a')), cancel })
/** A body that gives a chunk now and then, without end. */
const ticking = () => new ReadableStream({ pull: (body) => sleep(20).then(() => body.enqueue(bytes('a'))) })

function noteAbort(request, deadline) {
  aborted(deadline).then(({ name, disconnected = false }) => note(request, 'aborted', { name, disconnected }))
  note(request, 'started')
}

export const noteOwnSignal = (request) => aborted(request).then(({ name }) => note(request, 'own signal', name))

async function hang(request, deadline) {
  noteAbort(request, deadline)
  throw await aborted(deadline)
}

subscribe(
  'curfew:timeout',
  (event) => event.method === 'PUT' && print(`event ${event.route ?? 'without route'}`, event),
)

/** Each has its layers of options, outermost first, and a handler that gets the request, its deadline and the rest. */
export const routes = {
  arguments: [
    [LONG],
    async (_request, _deadline, [env, context]) =>
      Response.json({
        bun: env.requestIP && 'server',
        deno: env.remoteAddr?.hostname,
        workerd: context?.waitUntil && env.GREETING,
        next: (await env.params)?.name,
      }),
  ],
  longer: [[SHORT, LONG], () => sleep(SHORT * 2).then(() => Response.json('done'))],
  expires: [[SHORT], hang],
  event: [[SHORT], hang],
  'on-timeout': [[{ timeout: SHORT, onTimeout: (_, error) => Response.json(error.timeout, { status: 504 }) }], hang],
  late: [
    [{ timeout: SHORT, onLate: (late, subject) => note(subject.req?.raw ?? subject, 'late', late) }],
    (request, deadline) =>
      aborted(deadline).then(() => new Response(stalled(({ name }) => note(request, 'cancelled', name)))),
  ],
  'cleans-up': [
    [SHORT],
    async (request, deadline) => {
      await aborted(deadline)
      await sleep(SHORT)
      note(request, 'cleaned up')
      throw deadline.reason
    },
  ],
  left: [[LONG], hang],
  quiet: [[LONG], hang],
  'left-stream': [[LONG], streamOn],
  'left-limited-stream': [[{ stream: { idle: LONG } }], streamOn],
  good: [[LONG], answerWell],
  'good-limited-stream': [[{ stream: { idle: LONG } }], answerWell],
  'stream-idle': [
    [{ stream: { idle: SHORT } }],
    (request) => new Response(stalled(({ phase }) => note(request, 'cancelled', phase))),
  ],
  upload: [[{ upload: { idle: LONG } }], async (request) => Response.json(await request.json())],
  'upload-idle': [
    [{ upload: { idle: SHORT } }],
    (request) =>
      request.json().catch((error) => {
        note(request, 'failed', error.phase ?? error.message)
        throw error
      }),
  ],
  heartbeat: [
    [{ timeout: LONG, heartbeat: { after: 10, every: 10, mode: 'whitespace' } }],
    () => sleep(SHORT * 2).then(() => Response.json('done')),
  ],
  ambient: [
    [{ ambient: true }],
    (_request, deadline) => sleep(1).then(() => Response.json(currentDeadline() === deadline)),
  ],
  budget: [[{ timeout: LONG, budgetHeader: 'x-budget' }], hang],
  shed: [[{ timeout: LONG, shed: true }], () => sleep(10).then(() => Response.json('done'))],
  diagnose: [
    [{ timeout: SHORT, diagnose: true, onTimeout: (_, error) => Response.json(error.diagnosis, { status: 503 }) }],
    (request, deadline) => deadline.track('render', hang(request, deadline)),
  ],
  rehearsal: [[{ timeout: 1, enforce: false }], () => sleep(SHORT).then(() => Response.json('done'))],
  proxy: [[SHORT], noteOwnSignal],
  clone: [[SHORT], (request) => noteOwnSignal(request.clone())],
  floating: [
    [SHORT],
    (request, deadline) => {
      aborted(deadline).then((reason) => Promise.reject(reason))
      return hang(request, deadline)
    },
  ],
  bug: [
    [LONG],
    () => {
      sleep(SHORT).then(() => Promise.reject(new Error('a bug of the app')))
      return Response.json('done')
    },
  ],
}

const WATCHED = { stream: { idle: LONG } }
const BEATING = { timeout: LONG, heartbeat: { after: 10, every: 10 } }
const GZIP = { 'content-type': 'application/json', 'content-encoding': 'gzip' }

async function compressedByHand() {
  const body = await new Response(new Blob(['"done"']).stream().pipeThrough(new CompressionStream('gzip'))).blob()
  return new Response(body, { headers: GZIP, encodeBody: 'manual' })
}

/** A body that is silent for longer than Bun's `idleTimeout`, which it checks every four seconds. */
const silentForLong = () =>
  new ReadableStream({
    start: (body) => body.enqueue(bytes('a')),
    pull: (body) => sleep(9000).then(() => body.close()),
  })

// These are for what only one runtime does.
Object.assign(routes, {
  plain: [[LONG], () => new Response('done')],
  slow: [[LONG], () => sleep(2000).then(() => new Response('done'))],
  'quiet-events': [[LONG], () => new Response(silentForLong(), { headers: { 'content-type': 'text/event-stream' } })],
  'quiet-stream': [[WATCHED], () => new Response(silentForLong())],
  rebuilt: [[SHORT], (request) => noteOwnSignal(new Request(request))],
  text: [[WATCHED], () => new Response('done')],
  file: [[WATCHED], () => new Response(globalThis.Bun.file('package.json'))],
  slice: [[LONG], () => new Response(globalThis.Bun.file('package.json').slice(0, 1))],
  'watched-slice': [[WATCHED], () => new Response(globalThis.Bun.file('package.json').slice(0, 1))],
  'missing-file': [[WATCHED], () => new Response(globalThis.Bun.file('missing'))],
  manual: [[WATCHED], compressedByHand],
  'manual-after-beats': [[BEATING], () => sleep(SHORT).then(compressedByHand)],
  // As `fetch` gives a gzip response there: decoded, but with its header. workerd connects to no loopback address.
  'decoded-after-beats': [[BEATING], () => sleep(SHORT).then(() => new Response('"done"', { headers: GZIP }))],
})

function streamOn(request, deadline) {
  noteAbort(request, deadline)
  return new Response(ticking())
}

function answerWell(request, deadline, [, context]) {
  const looking = sleep(SHORT * 2).then(() => note(request, 'aborted later', deadline.signal.aborted))
  context?.waitUntil?.(looking)
  return new Response(new Blob(['"done"']).stream())
}

/** Each route under `withTimeout`. */
export const handlers = Object.fromEntries(
  Object.entries(routes).map(([name, [layers, handler]]) => [
    name,
    layers.reduceRight(
      (inner, options) => withTimeout(inner, options),
      (request, ...rest) => handler(request, deadlineOf(request), rest),
    ),
  ]),
)
