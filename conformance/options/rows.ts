import { Readable } from 'node:stream'
import { isInRehearsal } from '@curfew/context'
import { currentDeadline, drain } from '@curfew/node'
import { onTestFinished } from 'vitest'
import { listen } from '../support/listen.ts'
import { queued, queueHeader } from '../support/queued.ts'
import { hear } from '../support/record.ts'
import { aborted, gate, LONG, never } from '../support/wait.ts'

/** The one route of each app, which takes GET and POST. */
export const PATH = '/shop/orders'

/** A `routes` option that has `entry` for that route. */
export const listed = (entry) => ({ [`GET ${PATH}`]: entry, [`POST ${PATH}`]: entry })

export interface Row {
  name: string
  /** The value that turns the option on, or a function that makes it for an app. */
  on: unknown
  /** The value that does what the option's absence does. */
  off: unknown
  /** Other options that it needs. The app has them, and they are given with `on` too. */
  beside?: object
  /** Makes requests, and says whether the option was on. `pause` outlasts `BRIEF` when the option should be off. */
  isOn(app, pause: () => Promise<unknown>): Promise<unknown>
}

/** A limit that passes if its option is on. */
export const BRIEF = 10

/** Resolves with the next event on one of Curfew's channels. */
const next = (name) => new Promise((resolve) => hear(name, resolve))

/** Resolves with what `look` gives in the route's handler. */
async function inHandler(app, look, request = {}) {
  let seen = 'The handler has not run.'
  await app.call((deadline) => {
    seen = look(deadline)
  }, request).done
  return seen
}

/** Makes a request whose limit passes, and whose handler then goes on with `after`. */
function timeOut(app, after = never) {
  const passed = next('timeout')
  return app.call((deadline) => deadline.reset(1) ?? passed.then(() => after(deadline))).done
}

/** Resolves once a request is waiting in its handler. */
async function enter(app) {
  const [entered, end] = [gate(), gate()]
  const call = app.call((deadline) => entered.open(deadline) ?? end)
  return { call, deadline: await entered, end: end.open }
}

/** Whether `deadline` has more than a quarter of the app's limit left, and at most half. */
const isHalved = (deadline) => deadline.remaining() > LONG / 4 && deadline.remaining() <= LONG / 2

const isAmbient = (deadline) => currentDeadline() === deadline

/** Leaves a rejection with `error` unhandled, and says whether the process hears of it. */
async function reachesProcess(error) {
  const [heard, listeners] = [gate(), process.listeners('unhandledRejection')]
  process.removeAllListeners('unhandledRejection').on('unhandledRejection', () => heard.open(true))
  hear('ignored', (event) => event.error === error && heard.open(false))
  Promise.reject(error)
  await heard
  process.removeAllListeners('unhandledRejection')
  for (const listener of listeners) process.on('unhandledRejection', listener)
  return heard
}

export const ROWS: Row[] = [
  { name: 'timeout', on: LONG / 2, off: false, isOn: (app) => inHandler(app, isHalved) },
  { name: 'status', on: 504, off: 503, isOn: async (app) => (await timeOut(app)).status === 504 },
  {
    name: 'retryAfter',
    on: '7s',
    off: false,
    isOn: async (app) => (await timeOut(app)).headers['retry-after'] === '7',
  },
  {
    name: 'forward',
    on: true,
    off: false,
    isOn: async (app) => (await timeOut(app)).text.includes('from the error handler'),
  },
  {
    name: 'onTimeout',
    on: (app) => app.onTimeout,
    off: false,
    isOn: async (app) => (await timeOut(app)).text.includes('from onTimeout'),
  },
  {
    name: 'onLate',
    on: (app) => (late) => (app.late = late),
    off: false,
    async isOn(app) {
      await Promise.all([next('late'), timeOut(app, () => Promise.reject(new Error('late')))])
      return app.late?.error.message === 'late'
    },
  },
  {
    name: 'cancelOnDisconnect',
    on: false,
    off: true,
    async isOn(app) {
      const { call, deadline, end } = await enter(app)
      await Promise.all([next('disconnect'), call.leave()])
      const isLive = !deadline.signal.aborted
      end()
      return isLive
    },
  },
  {
    name: 'ignoreAbortErrors',
    on: false,
    off: true,
    async isOn(app) {
      const { call, deadline } = await enter(app)
      deadline.reset(1)
      await call.done
      return reachesProcess(new Error('Work has stopped', { cause: await aborted(deadline) }))
    },
  },
  {
    name: 'stream',
    on: { idle: BRIEF },
    off: false,
    async isOn(app, pause) {
      async function* stalling() {
        yield 'a'
        await pause()
        yield 'b'
      }
      return !(await app.call(() => Readable.from(stalling(), { objectMode: false })).done).whole
    },
  },
  {
    name: 'upload',
    on: { idle: BRIEF },
    off: false,
    async isOn(app, pause) {
      app.handler = () => {}
      const { request, done } = app.upload(PATH, { 'content-type': app.bodyType })
      app.server.once('request', () => pause().then(() => request.end('}')))
      request.write('{')
      return (await done).status === 408
    },
  },
  {
    name: 'heartbeat',
    on: { after: BRIEF, every: LONG },
    off: false,
    async isOn(app, pause) {
      const call = app.call(() => Promise.race([call.head, pause()]).then(() => {}))
      return (await call.done).text.startsWith(' ')
    },
  },
  { name: 'ambient', on: true, off: false, isOn: (app) => inHandler(app, isAmbient) },
  {
    name: 'ambient',
    on: 'reads',
    off: false,
    async isOn(app) {
      const post = { method: 'POST', headers: { 'content-type': app.bodyType }, body: '{}' }
      return (await inHandler(app, isAmbient, post)) ? 'A POST has an ambient deadline.' : inHandler(app, isAmbient)
    },
  },
  {
    name: 'budgetHeader',
    on: 'x-budget',
    off: false,
    isOn: (app) => inHandler(app, isHalved, { headers: { 'x-budget': LONG / 2 } }),
  },
  {
    name: 'shed',
    on: true,
    off: false,
    // `shed: false` turns this one off too.
    beside: { queueHeader },
    async isOn(app) {
      const after = (share) => app.call(() => {}, { headers: queued(share * LONG) }).done
      // A wait at the proxy that grows to the limit shows an overload.
      for (const share of [0, 0.2, 0.4, 0.6, 0.8, 0.92]) await after(share)
      return (await after(0.7)).text.includes('EOVERLOADED')
    },
  },
  {
    name: 'queueHeader',
    on: queueHeader,
    off: false,
    isOn: (app) => inHandler(app, isHalved, { headers: queued(LONG * 0.6) }),
  },
  {
    name: 'enforce',
    on: false,
    off: true,
    async isOn(app) {
      const isDryRun = gate()
      const { status } = await timeOut(app, () => isDryRun.open(isInRehearsal()))
      return (status === 200) === (await isDryRun) ? isDryRun : 'The handler and the response disagree.'
    },
  },
  // A route's own `timeout` would win over the entry.
  {
    name: 'routes',
    on: listed(LONG / 2),
    off: false,
    beside: { timeout: undefined },
    isOn: (app) => inHandler(app, isHalved),
  },
  // Unlike a limit, this one needs the handler to start in another async context.
  { name: 'routes', on: listed({ ambient: true }), off: false, isOn: (app) => inHandler(app, isAmbient) },
  {
    name: 'diagnose',
    on: true,
    off: false,
    async isOn(app) {
      const [passed, called] = [next('timeout'), gate()]
      const upstream = await listen(() => called.open())
      await app.call((deadline) => {
        called.then(() => deadline.reset(1))
        return fetch(upstream.url, { signal: deadline.signal })
      }).done
      const { diagnosis } = await passed
      return diagnosis !== undefined && (diagnosis.waitingOn.some(({ kind }) => kind === 'http') || 'It saw no call.')
    },
  },
  {
    name: 'grace',
    on: LONG / 2,
    off: false,
    async isOn(app) {
      const { call, deadline, end } = await enter(app)
      const drained = drain(app.server, { grace: LONG, cleanUp: 0 })
      onTestFinished(() => drained)
      const isShorter = isHalved(deadline)
      end()
      await call.done
      return isShorter
    },
  },
]
