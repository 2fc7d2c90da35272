import { execFile } from 'node:child_process'
import http from 'node:http'
import { text } from 'node:stream/consumers'
import { fetchWithTimeout, request } from '@curfew/client'
import { Deadline } from '@curfew/core'
import { runWithTimeout, withTimeout } from '@curfew/node'
import axios from 'axios'
import got from 'got'
import { expect, onTestFinished, test } from 'vitest'
import { withTimeouts as limitAxios } from '../../packages/client/src/axios.ts'
import { withTimeouts as limitGot } from '../../packages/client/src/got.ts'
import { countsAmong200, diagnose, EACH_ITS_OWN } from '../support/diagnose.ts'
import { listen } from '../support/listen.ts'
import { recordLines } from '../support/record.ts'
import { runScript } from '../support/run-script.ts'
import { sharedConnection } from '../support/shared-connection.ts'
import { never, sleep } from '../support/wait.ts'

const agent = new http.Agent({ keepAlive: true, maxSockets: 3 })
const viaNode = (send) => (url) => new Promise((resolve) => send(url, { agent }, (res) => resolve(text(res))).end())

test.each(
  Object.entries({
    fetch: (url) => fetch(url).then((res) => res.text()),
    'node:http, with a queue': viaNode(http.request),
    axios: axios.create({ proxy: false }),
    got,
    fetchWithTimeout: (url) => fetchWithTimeout(url).then((res) => res.text()),
    'Curfew’s request': viaNode(request),
    'wrapped axios': limitAxios(axios.create({ proxy: false })),
    'wrapped got': limitGot(got),
  }),
)('each of 200 requests is given its own calls, once: %s', async (_name, call) => {
  const upstream = await listen((_req, res) => res.end('ok'))
  expect(await countsAmong200('http', () => call(upstream.url))).toEqual(EACH_ITS_OWN)
})

test('a call from the callback of a shared connection is given to no request', async () => {
  const upstream = await listen((_req, res) => res.end('ok'))
  let connection = null
  async function work(id) {
    connection ??= sharedConnection()
    const callBack = await connection
    if (id > 0) await new Promise((resolve) => callBack(() => resolve(viaNode(http.request)(upstream.url))))
  }
  expect((await diagnose(work, { count: 5 })).flatMap(({ spent }) => spent)).toEqual([])
})

test('a child process is named by its program, without its arguments', async () => {
  const start = () => void onEnd.push(execFile(process.execPath, ['-e', 'setTimeout(() => {}, 60000)']))
  const onEnd = []
  onTestFinished(() => void onEnd[0].kill())
  expect((await diagnose(start))[0].waitingOn).toMatchObject([{ kind: 'process', target: 'node' }])
})

test('track gives the outcome of its promise on any deadline, and counts for the request of a child or a job', async () => {
  await expect(new Deadline(Infinity).track('a', Promise.reject(new Error('failed')))).rejects.toThrow('failed')
  expect(() => new Deadline(Infinity).track(never())).toThrow('invalid name')
  async function work(_id, deadline) {
    expect(await deadline.child('1m').track('child', sleep(1, 7))).toBe(7)
    await runWithTimeout('1m', (job) => job.track('job', sleep(1)))
  }
  const [{ spent }] = await diagnose(work, { options: { ambient: true } })
  expect(spent.map(({ target }) => target).sort()).toEqual(['child', 'job'])
})

test('a diagnosis is bounded, and its line is one line whatever a name holds', async () => {
  async function work(_id, deadline) {
    for (let index = 0; index < 5000; index++) await deadline.track(`${index}`, Promise.resolve())
    for (let index = 0; index < 5000; index++) deadline.track(`a\n\u2028\u001b${'b'.repeat(5000)}${index}`, never())
  }
  const [{ line, waitingOn, spent }] = await diagnose(work)
  expect([waitingOn.length, spent.length <= 10, line.length < 1000, /^[ -~×]+$/.test(line)]).toEqual([
    10,
    true,
    true,
    true,
  ])
})

test('the line counts every open wait of a kind, and names the one that stands behind them', async () => {
  const work = (_id, deadline) => [...Array(30).fill('a'), 'b'].map((name) => deadline.track(name, never()))
  const [{ line, waitingOn }] = await diagnose(work)
  expect([line, waitingOn.at(-1).target]).toEqual([expect.stringMatching(/on 30 × custom \(a\) .*, custom \(b\)/), 'b'])
})

test('waits that ran side by side do not pass for the cause of the time after them', async () => {
  const work = (_id, deadline) =>
    Promise.all(Array.from({ length: 100 }, () => deadline.track('a', sleep(20)))).then(() => sleep(500))
  expect((await diagnose(work))[0].line).toContain('waiting on nothing that Curfew can see')
})

test('a call that is left out, as from a DataLoader, does not hide the next one to its host', async () => {
  const upstream = await listen((_req, res) => res.end())
  const call = () => viaNode(http.request)(upstream.url)
  const work = () => new Promise((resolve) => process.nextTick(() => resolve(call()))).then(call)
  expect((await diagnose(work))[0].spent).toMatchObject([{ kind: 'http', count: 1 }])
})

test('with stacks, a wait has the line of the app that began it', async () => {
  const upstream = await listen(() => {})
  const work = () => void http.get(upstream.url).on('error', () => {})
  const [{ line, waitingOn }] = await diagnose(work, { options: { diagnose: { stacks: true } } })
  expect([waitingOn[0].callSite, line]).toEqual([
    expect.stringMatching(/frameworks\/diagnosis\.test\.ts:\d+$/),
    expect.stringContaining(` at ${waitingOn[0].callSite}`),
  ])
})

test('an outage logs a bounded number of lines, and the next one says how many were left out', async () => {
  const lines = recordLines()
  const app = await listen(withTimeout(() => {}, { timeout: 1, diagnose: true }))
  await Promise.all(Array.from({ length: 100 }, () => app.get('/')))
  await sleep(1100)
  await app.get('/')
  const leftOut = lines.map((line) => Number(/\[(\d+) more not logged\]$/.exec(line)?.[1] ?? 0))
  expect([lines.length < 50, leftOut.reduce((sum, count) => sum + count + 1, 0)]).toEqual([true, 101])
})

test.each([false, true])(
  'with diagnose: %s, other people’s channels have a subscriber only if it is on',
  async (isOn) => {
    const { stdout } = await runScript(`
    import { hasSubscribers } from 'node:diagnostics_channel'
    import { createServer, get } from 'node:http'
    import { withTimeout } from 'curfew/node'
    const server = createServer(withTimeout(() => {}, { timeout: 10, ambient: true, diagnose: ${isOn} }))
    server.listen(0, '127.0.0.1', () => get('http://127.0.0.1:' + server.address().port, () => {
      const names = ['undici:request:create', 'http.client.request.start', 'child_process', 'tracing:mysql2:query:start']
      console.log(String([...new Set(names.map(hasSubscribers))]))
      process.exit()
    }))`)
    expect(stdout).toBe(String(isOn))
  },
)
