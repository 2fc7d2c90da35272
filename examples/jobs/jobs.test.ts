import { Readable } from 'node:stream'
import { expect, onTestFinished, test, vi } from 'vitest'
import { consume } from './consume.ts'

test('the queue goes on after a job that hangs and one that fails', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => log.mockRestore())
  const signals = []
  const handle = async (job, signal) => {
    signals.push(signal)
    if (job === 'hangs') await new Promise(() => {})
    if (job === 'fails') throw new Error('No such file')
  }
  await consume(Readable.from(['hangs', 'fails', 'works']), handle, 200)
  expect(signals.map((signal) => signal.aborted)).toEqual([true, false, false])
  expect(log.mock.calls.map(([line, job]) => `${line}: ${job}`)).toEqual([
    'The job timed out: hangs',
    'The job failed: fails',
  ])
})
