import { randomUUID } from 'node:crypto'
import { withTimeout } from '@curfew/node'
import { listen } from '../support/listen.ts'
import { hear } from '../support/record.ts'
import { gate, LONG } from '../support/wait.ts'
import { outcome } from './scene.ts'

/** Serves a route of its own with `work`, which gets a function that has the limit pass. Resolves with a way to ask again. */
export async function inRequest(options, work) {
  const path = `/${randomUUID()}`
  let [passed, done] = [gate(), gate()]
  hear('timeout', ({ kind }) => kind === 'request' && passed.open())
  const handler = async (_req, res, deadline) => {
    done.open([await outcome(work(() => deadline.reset(1) ?? passed))])
    res.end()
  }
  const routes = { [`POST ${path}`]: {} }
  const app = await listen(withTimeout(handler, { timeout: LONG, ambient: true, onLate() {}, routes, ...options }))
  const ask = async () => {
    ;[passed, done] = [gate(), gate()]
    await app.post(path, {}).done
    return (await done)[0]
  }
  return { path, result: await ask(), ask }
}
