import 'reflect-metadata'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { fetchWithTimeout, limitOutgoing } from '@curfew/client'
import { Deadline } from '@curfew/core'
import curfew from '@curfew/fastify'
import { Timeout } from '@curfew/nest'
import { currentDeadline, runWithDeadline, runWithTimeout, setLogger } from '@curfew/node'
import { withTimeouts } from '@curfew/sql/pg'
import { setLogger as setWebLogger, withTimeout } from '@curfew/web'
import { Logger } from '@nestjs/common'
import { Transport } from '@nestjs/microservices'
import Fastify from 'fastify'
import pg from 'pg'
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { freePort } from '../support/free-port.ts'
import { listen } from '../support/listen.ts'
import { connectTo, startService } from '../support/nest-shutdown.ts'
import { recordErrors, recordLines, recordLogger, recordWarnings } from '../support/record.ts'
import { runScript } from '../support/run-script.ts'
import { aborted, gate, LONG, never, SHORT, until } from '../support/wait.ts'

let logger = null

// In each test, nothing may reach the console or the process's warnings.
beforeEach(() => {
  logger = recordLogger()
  const elsewhere = [recordLines(), recordErrors(), recordWarnings()]
  return () => expect(elsewhere.flat()).toEqual([])
})

const failLate = (deadline) => aborted(deadline).then(() => Promise.reject(new Error('late')))

test('a job’s diagnosis and its late error go to the logger', async () => {
  await expect(runWithTimeout({ timeout: SHORT, name: 'mail', diagnose: true }, failLate)).rejects.toThrow('Timed out')
  await until(() => expect(logger.errors).toMatchObject([{ cause: new Error('late') }]))
  expect(logger.lines).toEqual([expect.stringMatching(/^Job mail timed out after 50 ms/)])
})

test('the entries of a Nest method go to the logger, and not to Nest’s', async () => {
  const spies = ['warn', 'error'].map((level) => vi.spyOn(Logger.prototype, level))
  onTestFinished(() => spies.map((spy) => spy.mockRestore()))
  class Mail {
    @Timeout({ timeout: SHORT, diagnose: true }) async send() {
      await failLate(currentDeadline())
    }
  }
  await expect(new Mail().send()).rejects.toThrow('Timed out')
  await until(() => expect(logger.errors).toMatchObject([{ cause: new Error('late') }]))
  expect([logger.lines, spies.flatMap((spy) => spy.mock.calls)]).toEqual([
    [expect.stringMatching(/^Job Mail.send timed out/)],
    [],
  ])
})

test('the summary of a Nest microservice’s shutdown goes to the logger', async () => {
  const transport = { transport: Transport.TCP, options: { host: '127.0.0.1', port: await freePort() } }
  const service = await startService(transport, { drain: { grace: SHORT, cleanUp: 0 } })
  const reply = (await connectTo(transport)).send('hangs')
  await until(() => expect(service.order).toEqual(['hangs began']))
  await Promise.all([service.close(), reply])
  service.finish.open()
  expect([logger.lines, service.lines]).toEqual([[expect.stringContaining('messages that timed out: 1')], []])
})

test('the summary of Fastify’s shutdown goes to the logger', async () => {
  const [own, entered] = [[], gate()]
  const app = Fastify({ logger: { level: 'warn', stream: { write: (line) => own.push(line) } } })
  await app.register(curfew, { timeout: LONG, forward: false, drain: { grace: SHORT, cleanUp: 0 } })
  app.get('/', () => entered.open() ?? never())
  const response = fetch(await app.listen({ port: 0, host: '127.0.0.1' }))
  await entered
  await Promise.all([app.close(), response])
  expect([logger.lines, own]).toEqual([[expect.stringContaining('requests that timed out: 1')], []])
})

test('a pool tells the logger of a write that it did not send', async () => {
  const database = createServer((socket) => socket.resume()).listen(0, '127.0.0.1')
  await once(database, 'listening')
  const pool = withTimeouts(new pg.Pool({ host: '127.0.0.1', port: database.address().port }))
  onTestFinished(() => pool.end().then(() => void database.close()))
  const deadline = new Deadline(1)
  await aborted(deadline)
  await expect(runWithDeadline(deadline, () => pool.query('DELETE FROM orders'))).rejects.toThrow('Timed out')
  expect([logger.lines, logger.deadlines]).toEqual([[expect.stringContaining('may write was not sent')], [undefined]])
})

test('a warning has its code in its text, and the logger may make a call that would cause it again', async () => {
  const api = await listen((_req, res) => res.end())
  const [lines, calls] = [[], []]
  setLogger({ warn: (line) => lines.push(line) && calls.push(fetch(api.url)), error() {} })
  onTestFinished(limitOutgoing({ hosts: () => JSON.parse('{') }))
  await runWithTimeout(LONG, () => fetch(api.url))
  expect((await Promise.all(calls)).map(({ status }) => status)).toEqual([200])
  expect(lines).toEqual([expect.stringMatching(/^\[CURFEW_HOSTS_FAILED\] Curfew: .+ SyntaxError/)])
})

test('a logger can send an entry somewhere after the deadline has passed', async () => {
  const [api, sent] = [await listen((_req, res) => res.end()), gate()]
  setLogger({ warn() {}, error: () => sent.open(fetchWithTimeout(api.url, { method: 'POST' })) })
  const deadline = new Deadline(LONG)
  deadline.onAbort(() => JSON.parse('{'))
  runWithDeadline(deadline, () => deadline.cancel())
  expect((await sent).status).toBe(200)
})

test('curfew/web has the same logger', async () => {
  const lines = []
  setWebLogger({ warn: (line) => lines.push(line), error() {} })
  const response = await withTimeout(never, { timeout: SHORT, diagnose: true })(new Request('http://127.0.0.1/'))
  expect([response.status, lines, logger.lines]).toEqual([503, [expect.stringContaining('timed out after')], []])
})

test('a logger that one copy of Curfew has set gets the entries of another', async () => {
  const { stdout, stderr } = await runScript(`
    import { createRequire } from 'node:module'
    import { setLogger } from 'curfew/node'
    const require = createRequire(import.meta.url)
    const other = require(require.resolve('curfew/node').replace(/js$/, 'cjs'))
    setLogger({ warn: (line) => console.log(String(other.setLogger === setLogger), line), error() {} })
    await other.runWithTimeout({ timeout: 5, diagnose: true }, () => new Promise(() => {})).catch(() => {})`)
  expect([stdout, stderr]).toEqual([expect.stringMatching(/^false Job .* timed out after 5 ms/), ''])
})

test.each([null, 'pino', () => {}, { warn() {} }, { error() {} }])(
  'setLogger refuses %o, and keeps its logger',
  async (value) => {
    expect(() => setLogger(value)).toThrow(/invalid logger: .+ Accepted: an object with the methods warn and error/)
    await runWithTimeout({ timeout: 1, diagnose: true }, never).catch(() => {})
    expect(logger.lines).toHaveLength(1)
  },
)

test('no other source file writes to the console or gives a process warning', () => {
  const packages = join(import.meta.dirname, '../../packages')
  const files = readdirSync(packages).flatMap((name) =>
    readdirSync(join(packages, name, 'src'), { recursive: true }).map((file) => join(name, 'src', file)),
  )
  const writes = (file) => /(?<!`)\b(console\.\w+|emitWarning)\b/.test(readFileSync(join(packages, file), 'utf8'))
  // The adapters of CAP and Fastify only supply the fallback for when no logger is set.
  expect(files.filter((file) => /(?<!\.test)\.ts$/.test(file) && writes(file)).toSorted()).toEqual([
    'cap/src/drain-first.ts',
    'context/src/events/logger.ts',
    'core/src/log.ts',
    'core/src/warn.ts',
    'fastify/src/adapter.ts',
  ])
})
