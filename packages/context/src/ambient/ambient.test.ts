import { currentDeadline, runWithDeadline } from '@curfew/context'
import { Deadline } from '@curfew/core'
import { expect, test, vi } from 'vitest'

test('runs nest, undefined clears, and another installed copy sees the same deadline', async () => {
  vi.resetModules()
  const other = await import('./ambient.ts')
  const deadline = new Deadline(Infinity)
  const seen = await runWithDeadline(deadline, async () => {
    await new Promise(setImmediate)
    return [other.currentDeadline() === deadline, runWithDeadline(undefined, currentDeadline)]
  })
  expect([seen, currentDeadline()]).toEqual([[true, undefined], undefined])
  expect(() => runWithDeadline('5s', () => {})).toThrow('invalid deadline: "5s"')
})
