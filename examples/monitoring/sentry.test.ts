import { execFile } from 'node:child_process'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { promisify } from 'node:util'
import { gunzipSync } from 'node:zlib'
import { expect, onTestFinished, test } from 'vitest'
import { listen } from '../listen.ts'

/** In a process of its own, since the SDK changes it for good. */
const app = (forward) => `
  import { setTimeout as sleep } from 'node:timers/promises'
  import * as Sentry from '@sentry/node'
  await import('./sentry.ts')
  const [{ default: express }, { timeout }] = [await import('express'), await import('curfew/express')]
  const app = express().use(timeout({ timeout: 300, diagnose: true, forward: ${forward} }))
  app.get('/items/:id', async (req, res) => {
    const { id } = req.params
    Sentry.setUser({ id })
    if (id === 'quick') return res.end()
    await req.deadline.track('render ' + id, new Promise((resolve) => req.deadline.onAbort(resolve)))
    await sleep(50)
    if (id === 'fails') throw new Error('too late')
  })
  Sentry.setupExpressErrorHandler(app)
  const server = app.listen(0, '127.0.0.1', async () => {
    await Promise.all(['quick', 'slow', 'fails'].map((id) => fetch('http://127.0.0.1:' + server.address().port + '/items/' + id)))
    await sleep(300)
    await Sentry.flush(5000)
    process.exit()
  })`

test.each([false, true])(
  'Sentry gets one event for each timeout and late error, with its own request (forward: %s)',
  async (forward) => {
    const events = []
    const sentry = createServer(async (req, res) => {
      const body = await buffer(req)
      const lines = String(req.headers['content-encoding'] === 'gzip' ? gunzipSync(body) : body).split('\n')
      events.push(...lines.map((line) => JSON.parse(line || '{}')).filter(({ exception }) => exception))
      res.end('{}')
    })
    onTestFinished(() => sentry.close().closeAllConnections())
    const env = { SENTRY_DSN: `${(await listen(sentry)).replace('//', '//key@')}/1` }
    await promisify(execFile)(process.execPath, ['--input-type=module', '-e', app(forward)], {
      cwd: import.meta.dirname,
      env,
    })
    const seen = events.map(({ exception, request, user, extra }) => [
      user.id,
      new URL(request.url).pathname,
      exception.values[0].value,
      /custom \((.*?)\)/.exec(extra?.diagnosis)?.[1],
    ])
    expect(seen.toSorted()).toEqual([
      ['fails', '/items/fails', 'Timed out after 300 ms', 'render fails'],
      ['fails', '/items/fails', 'too late', undefined],
      ['slow', '/items/slow', 'Timed out after 300 ms', 'render slow'],
    ])
  },
)
