import { describe, expect, test } from 'vitest'
import { waysToAnswer } from '../support/ledger.ts'
import { recordLines } from '../support/record.ts'
import { serve } from '../support/target.ts'
import { LONG, never, sleep } from '../support/wait.ts'

const TRAPS = ['get', 'set', 'has', 'defineProperty', 'getOwnPropertyDescriptor', 'getPrototypeOf', 'ownKeys']

/** Whether the code that has set off `trap` is Curfew's. */
function isCurfew(trap) {
  const { prepareStackTrace, stackTraceLimit } = Error
  const trace = {}
  Object.assign(Error, { prepareStackTrace: (_, sites) => sites, stackTraceLimit: 3 })
  Error.captureStackTrace(trace, trap)
  const file = trace.stack.map((site) => site.getFileName()).find(Boolean)
  Object.assign(Error, { prepareStackTrace, stackTraceLimit })
  return /packages.\w+.src/.test(file)
}

/** A proxy of `object` that calls `onStep` with a name for each thing that Curfew does to it. */
function watched(name, object, onStep) {
  const traps = TRAPS.map((kind) => {
    const trap = (target, key, ...rest) => {
      // `deadline`, and what Curfew keeps under its symbols, are its own members.
      if (typeof key !== 'symbol' && key !== 'deadline' && isCurfew(trap)) onStep(`${kind} ${name}.${key ?? ''}`)
      return Reflect[kind](target, key, ...rest)
    }
    return [kind, trap]
  })
  return new Proxy(object, Object.fromEntries(traps))
}

/** Node compares a response with the one that its socket has, so the proxy must be there from the start. */
function watchHttp1(server, onStep) {
  const classes = { IncomingMessage: ['req', (req) => req], ServerResponse: ['res', (res) => res.req] }
  for (const [description, [name, requestOf]] of Object.entries(classes)) {
    const key = Object.getOwnPropertySymbols(server).find((symbol) => symbol.description === description)
    server[key] = new Proxy(server[key], {
      construct(Message, args) {
        const message = new Message(...args)
        return watched(name, message, (step) => onStep(requestOf(message), step))
      },
    })
  }
}

function watchHttp2(server, onStep) {
  const { emit } = server
  server.emit = (event, ...args) => {
    if (event !== 'request') return emit.call(server, event, ...args)
    const hear = (step) => onStep(args[0], step)
    return emit.call(server, event, watched('req', args[0], hear), watched('res', args[1], hear))
  }
}

export const failingStepSuite = (target) =>
  // Hono's transport has a test of its own, in frameworks.
  describe.skipIf(target.framework === 'hono')('a step that fails at the limit', () => {
    const everything = { ambient: true, diagnose: true, stream: { idle: LONG }, retryAfter: '1s' }

    test.each(waysToAnswer(target, LONG))('keeps no client from its response (%s)', async (_way, way) => {
      // A request's steps are watched once its limit is about to pass.
      const [waiting, requests] = [new Map(), new Map()]
      const onStep = (req, step) => requests.get(req.headers['x-id'])?.onStep(step)
      const server = (server) => (target.http2 ? watchHttp2 : watchHttp1)(server, onStep)
      const handler = ({ req, deadline }) => {
        setTimeout(() => {
          deadline.reset(1)
          requests.set(req.headers['x-id'], waiting.get(req.headers['x-id']))
        })
        return never()
      }
      const options = { ...(typeof way.options === 'object' ? way.options : { timeout: LONG }), ...everything }
      const app = await serve(target, { ...way, options, server, routes: { '/': handler } })
      const ask = (onStep) => {
        const id = String(waiting.size)
        waiting.set(id, { onStep })
        return app.get('/', { 'x-id': id })
      }
      recordLines()

      const steps = new Set()
      expect((await ask((step) => steps.add(step))).status).toBe(503)
      expect(steps.size).toBeGreaterThan(50)
      const outcomes = [...steps].map(async (failing) => {
        const fail = (step) => {
          if (step === failing) throw new Error(`Failed to ${step}`)
        }
        const { status, whole } = await Promise.race([ask(fail), sleep(8000, { status: 'none' }, { ref: false })])
        return status === 503 && whole ? [] : `${failing}: ${status}`
      })
      expect((await Promise.all(outcomes)).flat()).toEqual([])
    })
  })
