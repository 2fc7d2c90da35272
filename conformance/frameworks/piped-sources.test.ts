import { describe, expect, test } from 'vitest'
import { runScript } from '../support/run-script.ts'

/** Pipes a download that obeys the signal into the response. It fails as the AWS SDK's does, with no trace of the reason. */
const script = ({ options, end, failure = 'aborted', lateBy = 0 }) => `
  import { once } from 'node:events'
  import http from 'node:http'
  import { PassThrough } from 'node:stream'
  import { setTimeout as sleep } from 'node:timers/promises'
  import { timeout } from 'curfew/express'
  import express from 'express'

  const { promise: closed, resolve } = Promise.withResolvers()
  const app = express().use(timeout(${JSON.stringify(options)}))
  app.get('/', async (req, res) => {
    const body = new PassThrough().on('close', resolve)
    const fail = () => body.destroy(Object.assign(new Error('${failure}'), { code: 'ECONNRESET' }))
    req.deadline.signal.addEventListener('abort', () => (${lateBy} ? setTimeout(fail, ${lateBy}) : fail()))
    body.pipe(res)
    body.write('a')
    if ('${end}' === 'failure') setTimeout(fail, 50)
  })
  const server = app.listen(0, '127.0.0.1')
  await once(server, 'listening')
  const call = http.get({ host: '127.0.0.1', port: server.address().port }).on('error', () => {})
  const [response] = await once(call, 'response')
  response.on('error', () => {}).resume()
  if ('${end}' === 'disconnect') call.destroy()
  await closed
  await sleep(100)
  process.exit(0)`

describe.concurrent('a stream that is piped into the response with no error listener', () => {
  test.each([
    { options: '1m', end: 'disconnect' },
    { options: '1m', end: 'disconnect', lateBy: 30 },
    { options: { stream: { idle: 100 } }, end: 'limit' },
  ])('does not end the process when the abort fails it (%j)', async (how) => {
    expect(await runScript(script(how))).toMatchObject({ status: 0, stderr: '' })
  })

  test('has an error logged that does not look like an abort', async () => {
    const { status, stderr } = await runScript(script({ options: '1m', end: 'disconnect', failure: 'Bad checksum' }))
    expect([status, stderr]).toEqual([0, expect.stringContaining('Bad checksum')])
  })

  test.each([
    { options: '1m', end: 'failure' },
    { options: { ignoreAbortErrors: false }, end: 'disconnect' },
  ])('ends the process as it does without Curfew (%j)', async (how) => {
    expect((await runScript(script(how))).status).toBe(1)
  })
})

test.each([
  [
    'Fastify',
    `const app = (await import('fastify')).default()
    await app.register((await import('curfew/fastify')).default, { timeout: '1m' })
    app.addHook('onSend', slowHook).get('/', async ({ deadline }) => download(deadline))
    await app.ready()
    const { server } = app`,
  ],
  [
    'Koa',
    `const app = new (await import('koa')).default().use((await import('curfew/koa')).timeout('1m'))
    app.use((ctx, next) => next().then(slowHook)).use((ctx) => void (ctx.body = download(ctx.deadline)))
    const server = http.createServer(app.callback())`,
  ],
])('on %s, a disconnect does not end the process while a hook holds a stream back', async (_name, app) => {
  const result = await runScript(`
    import { once } from 'node:events'
    import http from 'node:http'
    import { PassThrough } from 'node:stream'
    function download({ signal }) {
      const body = new PassThrough().on('close', () => setTimeout(process.exit, 50, 0))
      signal.addEventListener('abort', () => body.destroy(new Error('aborted')))
      return body
    }
    const slowHook = () => new Promise(() => call.destroy())
    ${app}
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const call = http.get({ host: '127.0.0.1', port: server.address().port }).on('error', () => {})`)
  expect(result).toMatchObject({ status: 0, stderr: '' })
})
