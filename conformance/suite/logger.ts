import { AsyncLocalStorage } from 'node:async_hooks'
import { fetchWithTimeout } from '@curfew/client'
import { currentDeadline, setLogger } from '@curfew/node'
import { describe, expect, test, vi } from 'vitest'
import { upstream } from '../client/upstream.ts'
import { queued, queueHeader } from '../support/queued.ts'
import { recordLines, recordLogger, recordWarnings } from '../support/record.ts'
import { serve } from '../support/target.ts'
import { aborted, gate, LONG, never, until } from '../support/wait.ts'

export const loggerSuite = (target) =>
  describe('setLogger', () => {
    /** Serves `handler`. `elsewhere` gives what the console, the framework's log and process warnings have got. */
    async function serveLogged(options, handler, spec = {}) {
      // A framework may log a timeout that it is given as an error, and that line is not Curfew's.
      const app = await serve(target, {
        options: { timeout: LONG, forward: false, ...options },
        routes: { '/': handler },
        ...spec,
      })
      const [logger, lines, warnings] = [recordLogger(), recordLines(), recordWarnings()]
      return { app, logger, elsewhere: () => [...lines, ...warnings, ...app.errors] }
    }

    /** A handler that times out at once, and then runs `work`. */
    const afterTimeout =
      (work) =>
      async ({ deadline }) => {
        const reason = aborted(deadline)
        deadline.reset(1)
        return work(await reason)
      }

    const failLate = afterTimeout(() => Promise.reject(new Error('late')))

    test('the logger gets a diagnosis and a late error once each, with no ambient deadline', async () => {
      const { app, logger, elsewhere } = await serveLogged({ diagnose: true, ambient: true }, failLate)
      expect((await app.get('/')).status).toBe(503)
      await until(() => expect(logger.errors).toMatchObject([{ cause: new Error('late') }]))
      expect(logger.errors[0].message).toMatch(/^GET .+ failed after its timeout: late$/)
      expect(logger.lines).toEqual([expect.stringMatching(/^GET .+ timed out after 1 ms/)])
      expect([logger.deadlines, elsewhere()]).toEqual([[undefined, undefined], []])
    })

    test('the logger is told of a write that was not sent, and of an error that was ignored', async () => {
      const api = await upstream()
      const handler = afterTimeout(async (cause) => {
        await fetchWithTimeout(`${api.url}/ok`, { method: 'POST' }).catch(() => {})
        throw new RangeError('not saved', { cause })
      })
      const { app, logger, elsewhere } = await serveLogged({ diagnose: true, ambient: true }, handler)
      await app.get('/')
      const expected = [/timed out after/, /a POST call to .+ was not sent/, /ignored RangeError/]
      await until(() => expect(logger.lines).toEqual(expected.map((line) => expect.stringMatching(line))))
      expect([logger.errors, logger.deadlines, elsewhere()]).toEqual([[], [undefined, undefined, undefined], []])
    })

    test('the logger is told of a request that shed has refused', async () => {
      const { app, logger, elsewhere } = await serveLogged({ shed: true, diagnose: true, queueHeader }, () => ({}))
      for (const share of [0, 0.2, 0.4, 0.6, 0.8, 0.92]) await app.get('/', queued(share * LONG))
      logger.lines.length = 0
      expect((await app.get('/', queued(0.7 * LONG))).text).toContain('EOVERLOADED')
      expect([logger.lines, elsewhere()]).toEqual([[expect.stringContaining('was refused by shed')], []])
    })

    // A plain server has no middleware.
    test.skipIf(target.framework === 'node')('the logger runs in the request’s async context', async () => {
      const [store, ids, entered] = [new AsyncLocalStorage(), [], gate()]
      const handler = ({ deadline }) => entered.open(deadline) ?? never()
      const { app } = await serveLogged({ diagnose: true }, handler, { within: (next) => store.run('own', next) })
      setLogger({ warn: () => ids.push([store.getStore(), currentDeadline()]), error() {} })
      const call = app.start('/')
      ;(await entered).reset(1)
      await call.done
      expect(ids).toEqual([['own', undefined]])
    })

    test.each([
      ['throws', () => JSON.parse('{')],
      ['rejects', async () => JSON.parse('{')],
    ])('a logger that %s changes no response, and is reported on the console', async (_how, fail) => {
      const { app, elsewhere } = await serveLogged({ diagnose: true }, failLate)
      const logger = { warn: vi.fn(fail), error: vi.fn(fail) }
      setLogger(logger)
      expect((await app.get('/')).json.code).toBe('ETIMEDOUT')
      await until(() => expect(elsewhere()).toEqual(Array(2).fill(expect.stringContaining('setLogger failed'))))
      expect([logger.warn.mock.calls.length, logger.error.mock.calls.length]).toEqual([1, 1])
    })

    test('after setLogger(undefined), entries go where they went before', async () => {
      const { app, logger, elsewhere } = await serveLogged({ diagnose: true }, failLate)
      setLogger(undefined)
      await app.get('/')
      await until(() => expect(elsewhere()).toHaveLength(2))
      expect([logger.lines, logger.errors]).toEqual([[], []])
    })
  })
