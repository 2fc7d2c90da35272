import { once } from 'node:events'
import { createServer } from 'node:http'
import { Deadline, isTimeout } from 'curfew'
import { runWithTimeout } from 'curfew/node'
import { expect, onTestFinished, test } from 'vitest'
import { listen } from '../listen.ts'
import { run } from './command.ts'
import { inWorker } from './in-worker.ts'
import { runGroup } from './process-group.ts'

const pi = new URL('estimate-pi.ts', import.meta.url)
const inTime = (work) => runWithTimeout('1m', work)

/** Lets the limit pass once `start` has a process that calls a server, and waits until that connection is gone. */
async function expectKilled(start) {
  const server = createServer()
  onTestFinished(() => server.close().closeAllConnections())
  const deadline = new Deadline('1m')
  const outcome = start(`require('node:http').get('${await listen(server)}')`, deadline).catch(isTimeout)
  const [, res] = await once(server, 'request')
  deadline.reset(0)
  await once(res, 'close')
  expect(await outcome).toBe(true)
}

test('a thread that watches its own limit gives what it has', async () => {
  expect(await inTime((deadline) => inWorker(pi, { limit: 200 }, deadline))).toBeCloseTo(Math.PI, 0)
})

test('a thread in an endless loop is stopped at the limit', async () => {
  const started = once(process, 'worker')
  const deadline = new Deadline('1m')
  const outcome = inWorker(pi, { limit: Infinity }, deadline).catch(isTimeout)
  const [worker] = await started
  await once(worker, 'online')
  deadline.reset(200)
  await once(worker, 'exit')
  expect(await outcome).toBe(true)
})

test('a command gives its output, and is ended at the limit', async () => {
  expect(await inTime((deadline) => run('echo', ['hello'], deadline))).toBe('hello\n')
  await expectKilled((code, deadline) => run(process.execPath, ['-e', code], deadline))
})

test('a group gives its exit code, and at the limit loses even a grandchild that ignores SIGTERM', async () => {
  expect(await inTime((deadline) => runGroup('sh', ['-c', 'exit 3'], deadline))).toBe(3)
  await expectKilled((code, deadline) => {
    const stubborn = `process.on('SIGTERM', () => {}); ${code}`
    return runGroup('sh', ['-c', '"$0" -e "$1" & wait', process.execPath, stubborn], deadline)
  })
})
