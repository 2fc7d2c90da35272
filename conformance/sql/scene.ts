import { Deadline } from '@curfew/core'
import { runWithDeadline } from '@curfew/node'
import { afterAll, beforeAll, beforeEach, expect, onTestFinished } from 'vitest'
import { LONG, until } from '../support/wait.ts'

/** A deadline that passes when the test says so. `expire` returns the reason. */
export function patient() {
  const deadline = new Deadline(LONG)
  onTestFinished(() => deadline.release())
  const expire = () => deadline.reset(0) ?? deadline.reason
  return { deadline, expire, run: (work) => runWithDeadline(deadline, work) }
}

/** Resolves once a library that works with promises has given its calls to the driver, and before any I/O. */
export const handedOver = () => new Promise((resolve) => queueMicrotask(() => process.nextTick(resolve)))

/** What `promise` rejects with, or else its value. */
export const outcome = (promise) => promise.catch((error) => error)

/** Gives a suite its pools, an empty table `items`, and ways to ask the server. `server()` is called once it runs. */
export function setScene(driver, server) {
  let observer = null
  const ask = (sql) => driver.query(observer, sql)
  const sleeping = () => ask(driver.sleeping)

  beforeAll(async () => {
    observer = driver.create(server().direct ?? server().config, 1)
    await until(() => ask('CREATE TABLE IF NOT EXISTS items (id int PRIMARY KEY)'))
  })
  beforeEach(async () => {
    for (const { id } of await sleeping()) await outcome(ask(driver.kill(id)))
    await until(async () => expect(await sleeping()).toEqual([]))
    await ask('DELETE FROM items')
  })
  afterAll(() => driver.end(observer))

  return {
    ...driver,
    server,
    ask,
    ids: async () => (await ask('SELECT id FROM items ORDER BY id')).map(({ id }) => id),
    sleepers: sleeping,
    untilSleeping: (count) => until(async () => expect(await sleeping()).toHaveLength(count)),
    untilIdle: (pool, total = 1) =>
      until(() => expect(driver.counts(pool)).toEqual({ total, idle: total, waiting: 0 })),
    /** A pool for the current test, whose `opened` counts its connections. */
    open({ size = 1, options, config, plain } = {}) {
      const pool = Object.assign(driver.create({ ...server().config, ...config }, size), { opened: 0 })
      driver.core(pool).on(driver.connectEvent, () => pool.opened++)
      onTestFinished(() => outcome(driver.end(pool)))
      return plain ? pool : driver.wrap(pool, options)
    },
  }
}
