import { getEventListeners } from 'node:events'
import { isCancelled, TimeoutError } from '@curfew/core'
import * as fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { recordErrors, recordEvents, recordLines } from '../../../../conformance/support/record.ts'
import { aborted, gate, LONG, sleep, until } from '../../../../conformance/support/wait.ts'
import { currentDeadline, runWithTimeout, shield, waitForCleanUp } from '../index.ts'

const outcome = (promise) => promise.catch((error) => error)
const ALL = ['timeout', 'disconnect', 'late', 'finish', 'settled']

/** Holds the clock while the job starts, since on a busy machine a short limit could pass first and nothing would start. */
function start(options, work) {
  const clock = vi.spyOn(performance, 'now').mockReturnValue(performance.now())
  try {
    return runWithTimeout(options, work)
  } finally {
    clock.mockRestore()
  }
}

test('a signal ends the job with its reason, which is left as it was', async () => {
  const [controller, reason, seen] = [new AbortController(), new Error('Shutting down'), gate()]
  const keys = Reflect.ownKeys(reason)
  const job = runWithTimeout({ timeout: LONG, signal: controller.signal }, (own) => aborted(own).then(seen.open))
  controller.abort(reason)
  expect(await outcome(job)).toBe(reason)
  expect([isCancelled(await seen), (await seen).cause, Reflect.ownKeys(reason)]).toEqual([true, reason, keys])
})

test('a signal that has aborted starts nothing, and a reason that is a string becomes the cause of an error', async () => {
  const work = vi.fn()
  const error = await outcome(runWithTimeout({ timeout: LONG, signal: AbortSignal.abort('stop') }, work))
  expect([isCancelled(error), error.cause, work.mock.calls]).toEqual([true, 'stop', []])
})

test('jobs share one listener on a signal, and leave none', async () => {
  const [{ signal }, finish] = [new AbortController(), gate()]
  const jobs = [LONG, 1, 0].flatMap((timeout) => [1, 2].map(() => start({ timeout, signal }, () => finish)))
  expect(getEventListeners(signal, 'abort')).toHaveLength(1)
  await Promise.all([...jobs.map(outcome), sleep(10).then(finish.open)])
  expect(getEventListeners(signal, 'abort')).toHaveLength(0)
})

test('a named job publishes the events of a request, and one with no name publishes none', async () => {
  const [events, errors] = [recordEvents(ALL), recordErrors()]
  const fails = (deadline) => aborted(deadline).then(() => Promise.reject(new Error('a bug')))
  for (const name of [undefined, 'report']) {
    await runWithTimeout({ timeout: LONG, name }, () => 1)
    await outcome(start({ timeout: 5, name }, fails))
    await sleep(0)
    await outcome(runWithTimeout({ timeout: LONG, name }, (deadline) => deadline.cancel()))
  }
  const common = { kind: 'job', method: '', route: 'report', enforced: true }
  expect(events).toMatchObject([
    { ...common, name: 'finish', limit: LONG },
    { ...common, name: 'timeout', limit: 5, phase: 'timeout' },
    { ...common, name: 'late', late: { kind: 'error' } },
    { ...common, name: 'settled' },
    { ...common, name: 'disconnect' },
  ])
  expect(errors).toEqual(['a bug', 'a bug'])
})

test('onLate gets a late error in place of the log', async () => {
  const [late, errors, error] = [gate(), recordErrors(), new Error('a bug')]
  await outcome(start({ timeout: 1, onLate: late.open }, (own) => aborted(own).then(() => Promise.reject(error))))
  expect([await late, errors]).toEqual([{ kind: 'error', error }, []])
})

test('diagnose says what a job was waiting for, also inside a job that is diagnosed itself', async () => {
  const lines = recordLines()
  const render = (deadline) => deadline.track('render', aborted(deadline))
  const inner = () => runWithTimeout({ timeout: LONG, name: 'inner', diagnose: true }, render)
  const error = await outcome(start({ timeout: 20, name: 'report', diagnose: true }, inner))
  expect(error.diagnosis.waitingOn).toMatchObject([{ kind: 'custom', target: 'render' }])
  expect(lines).toEqual([expect.stringMatching(/^Job report timed out after 20 ms: waiting on custom \(render\) for/)])
})

test('a dry run reports the limit and lets the job finish, but a signal still ends it', async () => {
  const [events, lines, controller] = [recordEvents(ALL), recordLines(), new AbortController()]
  const options = { timeout: 5, enforce: false, diagnose: true, signal: controller.signal }
  const work = (deadline) => until(() => expect(events).toHaveLength(1)).then(() => deadline.aborted)
  expect(await start(options, work)).toBe(false)
  expect(events).toMatchObject(['timeout', 'finish'].map((name) => ({ name, kind: 'job', enforced: false })))
  expect(lines).toEqual([expect.stringContaining('Job (no name) would have timed out after 5 ms')])
  const job = runWithTimeout(options, aborted)
  await sleep(20).then(() => controller.abort())
  expect(isCancelled(await outcome(job))).toBe(true)
})

test('cleanUp also waits for the jobs and shields that the work has started, and a late result is no success', async () => {
  const order = []
  const slowly = (what, ms) => (deadline) => aborted(deadline).then(() => sleep(ms).then(() => order.push(what)))
  const job = start({ timeout: 5, cleanUp: LONG }, async (deadline) => {
    shield(() => slowly('shield', 80)(deadline))
    await outcome(runWithTimeout(LONG, slowly('inner', 40)))
    return order.push('outer')
  })
  expect([await outcome(job), order]).toEqual([expect.any(TimeoutError), ['outer', 'inner', 'shield']])
})

test('cleanUp waits for a shield that an abort listener starts', async () => {
  const unlock = vi.fn()
  const work = ({ signal }) => signal.addEventListener('abort', () => shield(() => sleep(40).then(unlock))) ?? sleep(20)
  await outcome(start({ timeout: 5, cleanUp: LONG }, work))
  expect(unlock).toHaveBeenCalledOnce()
})

test.each([{}, { name: 'poll', diagnose: true, cleanUp: 100 }, { enforce: false }])(
  'with %j, a job that starts its own next run does not keep the earlier ones',
  async (options) => {
    const [runs, last] = [[], gate()]
    recordEvents()
    const poll = () =>
      runWithTimeout({ timeout: LONG, ...options }, async (deadline) => {
        if (runs.push(new WeakRef(deadline)) === 50) last.open(deadline)
        else if (runs.length % 2) setImmediate(poll)
        else await Promise.all([sleep(0).then(() => void poll()), sleep(2)])
      })
    poll()
    const kept = await last
    await sleep(20).then(() => globalThis.gc())
    expect(runs.flatMap((run, index) => (run.deref() && run.deref() !== kept ? index : []))).toEqual([0])
  },
)

test('cleanUp is a limit, and waitForCleanUp counts what is left until it stops', async () => {
  const finish = gate()
  expect(await outcome(start({ timeout: 1, cleanUp: 20 }, () => finish))).toBeInstanceOf(TimeoutError)
  await outcome(runWithTimeout(LONG, (deadline) => deadline.cancel() ?? finish))
  shield(() => finish)
  expect(await waitForCleanUp(10)).toBe(3)
  setTimeout(finish.open, 30)
  expect(await waitForCleanUp(LONG)).toBe(0)
})

test('whatever the order of the limit, the signal and the work, a job ends once, and with cleanUp after its work', async () => {
  vi.useFakeTimers()
  const [events, time] = [recordEvents(['finish', 'timeout', 'disconnect']), fc.integer({ min: 1, max: 6 })]
  const check = async (timeout, cancelAt, workMs, cleanUp) => {
    const controller = new AbortController()
    let [hasStopped, deadline] = [false, undefined]
    const job = runWithTimeout({ timeout, cleanUp, signal: controller.signal, name: 'job' }, async () => {
      deadline = currentDeadline()
      await new Promise((resolve) => setTimeout(resolve, workMs))
      hasStopped = true
    })
    const result = outcome(job).then((error) => ({ error, hasStopped }))
    setTimeout(() => controller.abort(), cancelAt)
    await vi.runAllTimersAsync()
    const { error, hasStopped: hadStopped } = await result
    const first = Math.min(timeout, cancelAt, workMs)
    const name = timeout === first ? 'timeout' : workMs === first ? 'finish' : 'disconnect'
    expect(events.splice(0).map((event) => event.name)).toEqual([name])
    expect([error !== undefined, deadline.aborted]).toEqual([name !== 'finish', name !== 'finish'])
    if (cleanUp) expect(hadStopped).toBe(true)
  }
  const property = fc.asyncProperty(time, time, time, fc.constantFrom(0, 100), check)
  await fc.assert(property, { seed: 1, numRuns: 300 }).finally(() => vi.useRealTimers())
})

test.each([
  [[{ timeout: 1, timeuot: 1 }], /unknown key "timeuot".*Accepted: timeout, signal, name, cleanUp/],
  [[{ name: 'report' }], /invalid timeout: undefined/],
  [[{ timeout: 1, signal: new AbortController() }], /invalid signal.*an AbortSignal/],
  [[{ timeout: 1, name: 7 }], /invalid name: 7/],
  [[{ timeout: 1, cleanUp: true }], /invalid cleanUp: true/],
  [[{ timeout: 1, enforce: 'no' }], /invalid enforce: "no"/],
  [['1s', { name: 'report' }], /invalid argument after fn.*give the options first/],
])('%j is refused, and nothing starts', async ([limit, extra], message) => {
  const work = vi.fn()
  await expect(runWithTimeout(limit, work, extra)).rejects.toThrow(message)
  expect(work).not.toHaveBeenCalled()
})
