import { once } from 'node:events'
import { Queue } from 'bullmq'
import { shield } from 'curfew/node'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { startRedis } from '../../conformance/e2e/processes.ts'
import { aborted, gate, LONG, sleep, until } from '../../conformance/support/wait.ts'
import { startWorker, stopWorker } from './bullmq.ts'

let [redis, queue, workers] = []

beforeEach(async () => {
  redis = await startRedis()
  queue = new Queue('reports', { connection: redis.config })
  workers = []
})

afterEach(async () => {
  await Promise.all([queue, ...workers].map((each) => each.close()))
  await redis.stop()
})

function start(build, limit = LONG) {
  workers.push(startWorker(redis.config, build, limit))
  return workers.at(-1)
}

const hang = (_job, signal) => sleep(LONG, null, { signal })
const untilState = (job, state) => until(async () => expect(await job.getState()).toBe(state))

test('a job fails at its limit, and the worker goes on to the next one', async () => {
  start((job, signal) => (job.data.hangs ? hang(job, signal) : 'built'), 100)
  const [slow, quick] = [await queue.add('build', { hangs: true }), await queue.add('build', {})]
  await untilState(quick, 'completed')
  expect((await queue.getJob(slow.id)).failedReason).toBe('Timed out after 100 ms')
  expect((await queue.getJob(quick.id)).returnvalue).toBe('built')
})

test('the worker’s own cancel stops a job, which is retried if it has attempts left', async () => {
  const started = gate()
  const worker = start((job, signal) => (job.attemptsMade ? 'built' : (started.open(signal) ?? hang(job, signal))))
  const job = await queue.add('build', {}, { attempts: 2 })
  const signal = await started
  worker.cancelJob(job.id, 'not needed')
  const [, error] = await once(worker, 'failed')
  expect([signal.aborted, error.name, error.cause]).toEqual([true, 'AbortError', 'not needed'])
  await untilState(job, 'completed')
})

test('a retry starts only when the attempt that timed out has stopped', async () => {
  const steps = []
  const build = async ({ attemptsMade }, signal) => {
    steps.push(`start ${attemptsMade}`)
    if (attemptsMade === 0) await aborted({ signal }).then(() => sleep(400))
    steps.push(`end ${attemptsMade}`)
  }
  start(build, 100)
  start(build, 100)
  await untilState(await queue.add('build', {}, { attempts: 2 }), 'completed')
  expect(steps).toEqual(['start 0', 'end 0', 'start 1', 'end 1'])
})

test('a shutdown lets a running job finish, and takes no other', async () => {
  const started = gate()
  const worker = start((_job, signal) => started.open() ?? sleep(200, 'built', { signal }))
  const jobs = [await queue.add('build', {}), await queue.add('build', {})]
  await started
  expect(await stopWorker(worker)).toBe(0)
  expect(await Promise.all(jobs.map((job) => job.getState()))).toEqual(['completed', 'waiting'])
})

test('a shutdown cancels a job that outlasts it, waits for its shield, and leaves the retry to others', async () => {
  const [started, steps] = [gate(), []]
  const worker = start(async (job, signal) => {
    started.open()
    await hang(job, signal).finally(() => void shield(() => sleep(200).then(() => steps.push('saved'))))
  })
  const job = await queue.add('build', {}, { attempts: 2 })
  await started
  expect([await stopWorker(worker, 50), steps]).toEqual([0, ['saved']])
  expect([await job.getState(), (await queue.getJob(job.id)).attemptsMade]).toEqual(['waiting', 1])
  start(() => 'built')
  await untilState(job, 'completed')
})

test('a shutdown waits for a shield that a finished job has left running', async () => {
  const [closed, steps] = [gate(), []]
  const save = () => closed.then(() => sleep(100)).then(() => steps.push('saved'))
  const worker = start(() => void shield(save)).on('closed', closed.open)
  await untilState(await queue.add('build', {}), 'completed')
  expect([await stopWorker(worker), steps]).toEqual([0, ['saved']])
})
