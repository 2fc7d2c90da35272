import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { timeout } from '@curfew/express'
import connectTimeout from 'connect-timeout'
import express from 'express'
import timeoutHandler from 'express-timeout-handler'
import Fastify from 'fastify'
import timeoutMiddleware from 'timeout-middleware'
import { expect, onTestFinished, test } from 'vitest'
import { listen } from '../support/listen.ts'
import { gate, LONG, sleep, trickle } from '../support/wait.ts'

const readme = readFileSync(new URL('../../README.md', import.meta.url), 'utf8')

test('the first example runs as it stands, but for its port, and answers as the README says', async () => {
  const onFreePort = "0, '127.0.0.1', function () { console.log(String(this.address().port)) }"
  const code = /```js\n(.*?)```/s.exec(readme)[1].replace('3000', onFreePort)
  const app = spawn(process.execPath, ['--input-type=module', '-e', code], { cwd: import.meta.dirname })
  onTestFinished(() => void app.kill())
  const port = Number(await once(app.stdout, 'data'))
  const answers = await Promise.all(['slow', 'report'].map((path) => fetch(`http://127.0.0.1:${port}/${path}`)))
  for (const answer of answers) expect(readme).toContain(`# ${answer.status} ${await answer.text()}\n`)
})

// The table of alternatives. Each app has a limit, maybe a longer one on its route, and a handler `(req, res, signal)`.

const LIMIT = 400

const onExpress = (limit, longer) => (handler, patient) =>
  express()
    .set('env', 'test')
    .use(limit(LIMIT))
    .all('/', ...(patient ? [longer(LONG)] : []), express.json(), (req, res) => handler(res, req.deadline?.signal))

const apps = {
  Curfew: onExpress(timeout, timeout),
  'connect-timeout': onExpress(connectTimeout, connectTimeout),
  'express-timeout-handler': onExpress((timeout) => timeoutHandler.handler({ timeout }), timeoutHandler.set),
  'timeout-middleware': onExpress(timeoutMiddleware, timeoutMiddleware),
  "Fastify's `handlerTimeout`": async (handler, patient) => {
    const app = Fastify({ handlerTimeout: LIMIT })
    const route = ({ signal }, reply) => handler(reply.raw, signal).then(() => reply)
    return (await app.all('/', patient ? { handlerTimeout: LONG } : {}, route).ready()).server
  },
}

const columns = [
  async function abortsSignal(build) {
    const seen = gate()
    const app = await listen(await build((_res, signal) => sleep(LIMIT * 2).then(() => seen.open(signal?.aborted))))
    app.start('/')
    return seen
  },
  async function givesRouteLonger(build) {
    const app = await listen(await build((res) => sleep(LIMIT * 2).then(() => res.headersSent || res.end()), true))
    return (await app.get('/')).status === 200
  },
  async function survivesLateHeader(build) {
    const [answered, threw] = [gate(), gate()]
    const late = (res) => answered.then(() => res.setHeader('a', 'b')).then(() => threw.open(false), threw.open)
    await (await listen(await build(late))).get('/').then(answered.open)
    return !(await threw)
  },
  async function answersTrickle(build) {
    const call = (await listen(await build(async () => {}))).upload('/')
    await trickle(call, ' ', 10, 150)
    return Promise.race([call.done.then(({ status }) => status === 503), sleep(10, false)])
  },
  async function answersPost(build) {
    const call = (await listen(await build(async () => {}))).post('/', {})
    return Promise.race([call.done.then(({ status }) => status === 503), sleep(LIMIT * 6, false)])
  },
]

test.each(Object.entries(apps))('the table of alternatives is right about %s', async (name, build) => {
  const row = readme.split('\n').find((line) => line.startsWith(`| ${name} `))
  const cells = row.split('|').slice(2, -1)
  const found = await Promise.all(columns.map((column) => column(build)))
  expect(cells.map((cell) => cell.trim())).toEqual(found.map((holds) => (holds ? 'yes' : 'no')))
})
