import { withTimeout } from '@curfew/node'
import { expect } from 'vitest'
import { listen } from './listen.ts'
import { recordLines } from './record.ts'
import { aborted, LONG, until } from './wait.ts'

/**
 * Runs `work(id, deadline)` in `count` requests at once. When `isReady` stops throwing, has them all time out, and gives
 * their diagnoses by id, without the time that the process was busy. By default that is when each `work` has ended.
 */
export async function diagnose(work, { count = 1, isReady = undefined, options = {} } = {}) {
  recordLines()
  const [deadlines, ended] = [[], []]
  const handler = (req, _res, deadline) => {
    deadlines[Number(req.url.slice(1))] = deadline
    return Promise.resolve(work(Number(req.url.slice(1)), deadline)).then(() => ended.push(req))
  }
  const app = await listen(withTimeout(handler, { timeout: LONG, diagnose: true, ambient: false, ...options }))
  const answers = Array.from({ length: count }, (_, id) => app.get(`/${id}`))
  await until(() => expect(Object.keys(deadlines)).toHaveLength(count))
  await until(isReady ?? (() => expect(ended).toHaveLength(count)))
  for (const deadline of deadlines) deadline.reset(0)
  await Promise.all(answers)
  return (await Promise.all(deadlines.map(aborted))).map(({ diagnosis }) => ({
    line: String(diagnosis),
    waitingOn: diagnosis.waitingOn,
    spent: diagnosis.spent.filter(({ kind }) => kind !== 'loop'),
  }))
}

/** How many calls of `kind` each of 200 requests is given, when request `id` makes `id % 4` of them in turn. */
export async function countsAmong200(kind, call) {
  async function work(id) {
    for (let made = 0; made < id % 4; made++) await call()
  }
  const diagnoses = await diagnose(work, { count: 200 })
  expect(diagnoses.flatMap(({ waitingOn }) => waitingOn)).toEqual([])
  return diagnoses.map(({ spent }) => spent.find((sum) => sum.kind === kind)?.count ?? 0)
}

export const EACH_ITS_OWN = Array.from({ length: 200 }, (_, id) => id % 4)

/** The requests that `countsAmong200` has given more calls than they made. */
export const givenTooMany = (counts) => counts.flatMap((count, id) => (count > id % 4 ? [id] : []))
