import { describe, expect, test } from 'vitest'
import { runScript } from '../support/run-script.ts'

/** Serves one request with `handler`, waits for what follows, runs `after`, and prints "alive". */
const serving = (handler, { options = '{ timeout: 200 }', before = '', leave = false, after = '' } = {}) =>
  runScript(`
    import { once } from 'node:events'
    import http from 'node:http'
    import { Readable } from 'node:stream'
    import { setTimeout as sleep } from 'node:timers/promises'
    import { createFetch } from 'curfew/client'
    import { runWithTimeout, withTimeout } from 'curfew/node'
    const start = async (listener) => {
      const server = http.createServer(listener).listen(0, '127.0.0.1')
      await once(server, 'listening')
      return 'http://127.0.0.1:' + server.address().port
    }
    const upstream = await start((req, res) => (req.url === '/token' ? res.write('token') : res.flushHeaders()))
    const plainEmit = process.emit
    ${before}
    const url = await start(withTimeout(${handler}, ${options}))
    const call = http.get(url, (res) => (${leave} ? res.destroy() : res.on('error', () => {}).resume()))
    await Promise.race([once(call.on('error', () => {}), 'close').catch(() => {}), sleep(1500)])
    await sleep(300)
    ${after}
    console.log('alive')
    process.exit(0)`)

const alive = { status: 0, stdout: 'alive', stderr: '' }
const obeys = '(req) => void sleep(60_000, null, { signal: req.deadline.signal })'
/** As @google/genai does. */
const forwarding = `
  const plainAbort = AbortController.prototype.abort
  function forwarding(signal) {
    const own = new AbortController()
    signal.addEventListener('abort', () => own.abort())
    return sleep(60_000, null, { signal: own.signal })
  }`
const failsWith = (error) =>
  `(req) => void req.deadline.race(new Promise(() => {})).catch((reason) => Promise.reject(${error}))`

describe.concurrent('an error that Curfew’s abort causes does not end the process', () => {
  const pipes = (path) => `async (_req, res) => void Readable.fromWeb((await api(upstream + '${path}')).body).pipe(res)`
  const before = 'const api = createFetch()'

  test.each([
    ['the client leaves', '/token', "{ timeout: '1m', ambient: true }", true],
    ['the stream falls silent', '/token', "{ timeout: '1m', ambient: true, stream: { idle: 100 } }", false],
    ['the limit passes', '/head', '{ timeout: 1000, ambient: true }', false],
  ])('a fetch body is piped to the response, and %s', async (_name, path, options, leave) => {
    expect(await serving(pipes(path), { options, before, leave })).toEqual(alive)
  })

  test('a piped fetch body passes the call’s own limit, which gives a warning', async () => {
    const result = await serving(pipes('/token'), {
      options: "{ timeout: '1m', ambient: true }",
      before: 'const api = createFetch({ idle: 100 })',
    })
    expect(result).toEqual({ ...alive, stderr: expect.stringContaining('CURFEW_UNHANDLED_TIMEOUT') })
  })

  test('execa fails, after signal-exit has put back the `process.emit` that it found', async () => {
    const handler = "(req) => void execa('sleep', ['5'], { cancelSignal: req.deadline.signal })"
    expect(await serving(handler, { before: "const { execa } = await import('execa')" })).toEqual(alive)
  })

  test.each([
    [
      'rebuilt with its code and message',
      "Object.assign(new Error('In a query: ' + reason.message), { code: reason.code })",
    ],
    ['replaced as by OpenAI’s SDK', 'new (class APIConnectionTimeoutError extends Error {})()'],
    ['gathered by Promise.any', 'new AggregateError([reason, new Error("", { cause: reason })])'],
  ])('the reason is %s', async (_name, error) => {
    expect(await serving(failsWith(error), { options: '{ timeout: 200, ambient: true }' })).toEqual(alive)
  })

  test.each([
    ['a limit passes', '{ stream: { total: 200 } }', false],
    ['the client leaves', "'1m'", true],
  ])('a library passes the abort on with no reason, when %s', async (_name, options, leave) => {
    const handler = "(req, res) => { void forwarding(req.deadline.signal); res.write('begun') }"
    const after = 'if (AbortController.prototype.abort !== plainAbort) process.exit(7)'
    expect(await serving(handler, { options, leave, before: forwarding, after })).toEqual(alive)
  })

  test("an SDK replaces the reason in a POST under ambient: 'reads', which has no ambient deadline", async () => {
    const handler = failsWith('new (class APIUserAbortError extends Error {})()')
    const after = "await fetch(url, { method: 'POST' }); await sleep(100)"
    expect(await serving(handler, { options: "{ timeout: 200, ambient: 'reads' }", after })).toEqual(alive)
  })

  test('two calls fail with rebuilt errors, and the first of those ends the handler', async () => {
    const handler = `async (req) => {
      const call = (ms) => req.deadline.race(new Promise(() => {})).catch(async ({ code, message }) => {
        throw Object.assign(new Error(await sleep(ms, 'request failed, reason: ' + message)), { code })
      })
      const [first, second] = [call(1), call(20)]
      await first
      await second
    }`
    expect(await serving(handler, { options: '{ timeout: 200, ambient: true }' })).toEqual(alive)
  })

  test('a library passes a job’s abort on with no reason, and isTimeout knows its error', async () => {
    const script = `
      import { setTimeout as sleep } from 'node:timers/promises'
      import { isTimeout } from 'curfew'
      import { runWithTimeout } from 'curfew/node'
      ${forwarding}
      const report = (error) => console.log(error.cause.name, isTimeout(error))
      await runWithTimeout('1m', (deadline) => {
        setImmediate(() => deadline.reset(1))
        return forwarding(deadline.signal).catch(report)
      }).catch(() => {})`
    expect(await runScript(script)).toEqual({ ...alive, stdout: 'AbortError true' })
  })

  test('the app’s own listeners, which exit, do not hear of it', async () => {
    const handler = '(req) => void req.deadline.onAbort((reason) => void new Readable().destroy(reason))'
    const before =
      "for (const name of ['uncaughtException', 'uncaughtExceptionMonitor']) process.on(name, () => process.exit(7))"
    expect(await serving(handler, { before })).toEqual(alive)
  })

  test('two loaded copies share one hook', async () => {
    const before = `const other = (await import('node:module')).createRequire(import.meta.url)('../../dist/node.cjs')`
    const after = `
      const hooked = process.emit
      for (const copy of [other, { runWithTimeout }, other]) await copy.runWithTimeout(1, () => sleep(5)).catch(() => {})
      await fetch(await start(other.withTimeout(${obeys}, 10)))
      await sleep(50)
      if (process.emit !== hooked || hooked === plainEmit) process.exit(7)`
    expect(await serving(obeys, { before, after })).toEqual(alive)
  })

  test.each(["'1m'", "{ ambient: 'reads' }"])(
    'a shield that times out in a request sets no exit code (%s)',
    async (options) => {
      const before = "const { shield } = await import('curfew/node')"
      const handler = '(_req, res) => { void shield(() => new Promise(() => {}), 20); res.end() }'
      const result = await serving(handler, { options, before, after: 'if (process.exitCode) process.exit(7)' })
      expect(result).toEqual({ ...alive, stderr: expect.stringContaining('CURFEW_UNHANDLED_TIMEOUT') })
    },
  )

  test('an ignored error is published, and with `diagnose` one of the app’s own is logged without its message', async () => {
    const before = `
      class LedgerError extends Error {}
      const { subscribe } = await import('node:diagnostics_channel')
      subscribe('curfew:ignored', ({ kind, error }) => console.log(kind, error.constructor.name))`
    const handler = `(req) => { (${failsWith("new LedgerError('card 4242', { cause: reason })")})(req); (${obeys})(req) }`
    const { status, stdout, stderr } = await serving(handler, { options: '{ timeout: 200, diagnose: true }', before })
    expect([status, stdout.split('\n').sort()]).toEqual([0, ['alive', 'request AbortError', 'request LedgerError']])
    expect(stderr.match(/ignored.*/g)).toEqual([expect.stringMatching(/^ignored LedgerError thrown at \S+:\d+, which/)])
    expect(stderr).not.toContain('4242')
  })

  test('a script whose job times out does not look successful, awaited or not', async () => {
    const job =
      "import { runWithTimeout } from 'curfew/node'; const job = runWithTimeout(10, () => new Promise(() => {}))"
    expect(await runScript(job)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('CURFEW_UNHANDLED_TIMEOUT'),
    })
    expect(await runScript(`${job}; await job`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('TimeoutError'),
    })
  })
})

describe.concurrent('any other error ends the process as before', () => {
  test.each([
    ['a bug after the abort', failsWith("new Error('mine')")],
    ['a socket’s timeout', failsWith("Object.assign(new Error('mine'), { code: 'ETIMEDOUT' })")],
    ['one of several that is no abort', failsWith("new AggregateError([reason, new Error('other')], 'mine')")],
    [
      'a throw in a timer',
      "(req) => void req.deadline.onAbort(() => void setTimeout(() => { throw new Error('mine') }))",
    ],
    ['one that the app gave to cancel()', `(req) => { (${obeys})(req); req.deadline.cancel(new Error('mine')) }`],
  ])('%s', async (_name, handler) => {
    const before = 'await runWithTimeout(1, () => sleep(5)).catch(() => {})'
    expect(await serving(handler, { before })).toMatchObject({ status: 1, stderr: expect.stringContaining('mine') })
  })

  test.each([
    ['after Curfew’s', 'setTimeout(() => own.abort())'],
    ['with a reason of its own', "own.abort(new Error('mine'))"],
  ])('an abort of the app’s own, %s', async (_name, abort) => {
    const handler = `(req) => {
      const own = new AbortController()
      req.deadline.onAbort(() => void ${abort})
      void sleep(60_000, null, { signal: own.signal })
    }`
    const result = await serving(handler, { options: '{ timeout: 200, ambient: true }' })
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('AbortError') })
  })

  test.each([
    ['outside any request', '() => {}', 'fail()'],
    [
      'in a timer that the request has left behind',
      '(_req, res) => { setTimeout(fail, 2500); setTimeout(() => res.end(), 250) }',
      '',
    ],
  ])('another service’s timeout with the same code and message, %s', async (_where, handler, after) => {
    const before = `const fail = () => void Promise.reject(Object.assign(new Error('mine: Timed out after 200 ms'), { code: 'ETIMEDOUT' }))`
    const result = await serving(handler, {
      options: '{ timeout: 200, ambient: true }',
      before,
      after: `${after}; await sleep(2500)`,
    })
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('mine') })
  })

  test.each([
    ['drain', "fetch(url); await once(server, 'request'); await drain(server, { grace: 50, cleanUp: 50 })"],
    [
      'configureServer',
      `configureServer(server, { requestTimeout: 100 })
      const upload = http.request(url, { method: 'POST' })
      upload.write('a')
      await once(upload, 'response')`,
    ],
  ])('with ignoreAbortErrors: false, %s patches nothing for a request that Curfew has not seen', async (_name, end) => {
    const script = `
      import { once } from 'node:events'
      import http from 'node:http'
      import { configureServer, drain, withTimeout } from 'curfew/node'
      withTimeout(() => {}, { ignoreAbortErrors: false })
      const server = http.createServer(() => {}).listen(0, '127.0.0.1')
      await once(server, 'listening')
      const url = 'http://127.0.0.1:' + server.address().port
      ${end}
      process.exit(Object.hasOwn(process, 'emit') ? 7 : 0)`
    expect((await runScript(script)).status).toBe(0)
  })

  test('with ignoreAbortErrors: false, an abort’s error does too, and the process is not hooked', async () => {
    const options = '{ timeout: 50, ignoreAbortErrors: false }'
    expect(await serving(obeys, { options })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('AbortError'),
    })
    const after = `
      await runWithTimeout(1, () => sleep(5)).catch(() => {})
      if (Object.hasOwn(process, 'emit')) process.exit(7)`
    expect(await serving('(req) => void req.deadline.signal', { options, after })).toEqual(alive)
  })
})

describe.concurrent('a wrapped pool or client in an app without `ambient`', () => {
  const before = `
    const pool = (await import('curfew/sql/pg')).withTimeouts(new (await import('pg')).default.Pool({ host: '127.0.0.1', port: new URL(upstream).port }))
    const api = createFetch()`
  const twice = (call) => `(req, res) => { for (const _ of [1, 2]) ${call}.catch(() => {}); res.end() }`
  const warnings = async (call, options) =>
    (await serving(twice(call), { before, options })).stderr.match(/CURFEW_NOT_AMBIENT.*/g) ?? []

  test.each([
    ["pool.query('SELECT 1')", 'a wrapped pg pool'],
    ['api(upstream)', 'an outgoing call'],
  ])('%s warns once', async (call, name) => {
    expect(await warnings(call, "'1m'")).toEqual([expect.stringContaining(name)])
  })

  test.each([
    ["pool.query('SELECT 1')", '{ ambient: false }'],
    ["pool.query('SELECT 1')", '{ ambient: true }'],
    ['api(upstream, { deadline: req.deadline })', "'1m'"],
  ])('%s with the options %s does not warn', async (call, options) => {
    expect(await warnings(call, options)).toEqual([])
  })
})
