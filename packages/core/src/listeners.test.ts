import { expect, test } from 'vitest'
import { Listeners } from './listeners.ts'

const drain = (listeners) => {
  const listener = listeners.shift()
  return listener ? [listener(), ...drain(listeners)] : []
}

test.each([[[]], [[0]], [[1]], [[3]], [[1, 2]], [[2, 1, 2]], [[0, 3, 1, 2]]])(
  'keeps the order of the rest when those at %j are removed',
  (removed) => {
    const listeners = new Listeners()
    const removers = [0, 1, 2, 3].map((index) => listeners.add(() => index))
    for (const index of removed) removers[index]()
    listeners.add(() => 4)
    expect(drain(listeners)).toEqual([0, 1, 2, 3, 4].filter((index) => !removed.includes(index)))
  },
)

test('removing one that has been shifted leaves the others alone', () => {
  const listeners = new Listeners()
  const remove = listeners.add(() => 0)
  for (const index of [1, 2]) listeners.add(() => index)
  listeners.shift()
  listeners.shift()
  remove()
  expect(drain(listeners)).toEqual([2])
})
