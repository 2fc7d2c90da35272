import { once } from 'node:events'
import http from 'node:http'
import { limitOutgoing } from '@curfew/client'
import { Deadline, TimeoutError } from '@curfew/core'
import { runWithDeadline, withTimeout } from '@curfew/node'
import undici from 'undici'
import { onTestFinished } from 'vitest'
import { LONG } from '../support/wait.ts'

/** `limitOutgoing` for one upstream, until the test ends. */
export function limit({ host }, options) {
  const undo = limitOutgoing({ hosts: [host], ...options })
  onTestFinished(undo)
  return undo
}

/** Starts `call` under a deadline that passes when the test says so, and not by the clock. */
export function start(call) {
  const deadline = new Deadline(LONG)
  onTestFinished(() => deadline.release())
  const result = runWithDeadline(deadline, async () => call(deadline))
  const reason = new TimeoutError(LONG)
  return { deadline, result, reason, expire: () => deadline.cancel(reason) }
}

/** Makes `dispatcher` the global one until the test ends. */
export function useDispatcher(dispatcher) {
  const keys = [1, 2].map((version) => Symbol.for(`undici.globalDispatcher.${version}`))
  const before = keys.map((key) => globalThis[key])
  undici.setGlobalDispatcher(dispatcher)
  onTestFinished(() => {
    for (const [index, key] of keys.entries()) globalThis[key] = before[index]
  })
  return dispatcher
}

/** Sends one request to an app with `handler`, and returns that request. */
export async function visit(handler, options) {
  const server = http.createServer(withTimeout(handler, { timeout: LONG, ambient: true, ...options }))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return http.get({ host: '127.0.0.1', port: server.address().port, agent: false }).on('error', () => {})
}
