import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter } from 'node:path'
import { after, before, describe, test } from 'node:test'
import { testBun, testWorkers } from './one-runtime.js'
import { env, startServer } from './start-server.js'

const runtimes = {
  bun: { command: 'bun server.js', argument: 'server' },
  deno: {
    command: 'deno run --allow-net=127.0.0.1 server.js',
    argument: '127.0.0.1',
    skips: { 'a disconnect during a body': 'Deno aborts the signal just as it does after a good response' },
  },
  workerd: {
    command: 'workerd serve wrangler.json --socket-addr http=127.0.0.1:0 --control-fd 1',
    argument: 'hello',
  },
  next: {
    // The program is one of the Nodes.
    command: 'node node_modules/next/dist/bin/next start --hostname 127.0.0.1 --port 0',
    argument: 'arguments',
    ways: ['web'],
  },
}

const TIMED_OUT = { name: 'TimeoutError', disconnected: false }

function testCases(runtime, way, server) {
  const open = (name, options) => server().open(`/${way}/${name}`, options)
  const get = (name, options) => open(name, options).end().done
  const json = async (name) => JSON.parse((await get(name)).text)
  const note = (name, what) => server().note(`/${way}/${name} ${what}`)
  const check = (title, run) => test(title, { timeout: 30_000, skip: runtimes[runtime].skips?.[title] }, run)

  check('an answer in time, with further arguments', async () => {
    assert.equal((await json('arguments'))[runtime], runtimes[runtime].argument)
  })

  check('a longer limit on one route', async () => assert.equal(await json('longer'), 'done'))

  check('the direct answer and the signal at expiry', async () => {
    const { status, headers, text } = await get('expires')
    assert.deepEqual([status, headers['cache-control'], JSON.parse(text).code], [503, 'no-store', 'ETIMEDOUT'])
    assert.deepEqual(await note('expires', 'aborted'), TIMED_OUT)
    if (way === 'hono') assert.equal(headers['access-control-allow-origin'], '*')
  })

  check('onTimeout', async () => {
    const { status, text } = await get('on-timeout')
    assert.deepEqual([status, text], [504, '200'])
  })

  check('onLate, and a late body is cancelled', async () => {
    assert.equal((await get('late')).status, 503)
    assert.deepEqual(await note('late', 'late'), { kind: 'write', member: 'return' })
    assert.equal(await note('late', 'cancelled'), 'TimeoutError')
  })

  check('a late handler cleans up', async () => {
    assert.equal((await get('cleans-up')).status, 503)
    await note('cleans-up', 'cleaned up')
  })

  check('a disconnect before the response', async () => {
    const call = open('left').end()
    await note('left', 'started')
    // workerd takes a plain close for a half-close, until it has something to write.
    if (runtime === 'workerd') call.socket.resetAndDestroy()
    else call.destroy()
    assert.equal((await note('left', 'aborted')).disconnected, true)
  })

  for (const [title, name] of [
    ['a disconnect during a body', 'left-stream'],
    ['a disconnect during a body under stream limits', 'left-limited-stream'],
  ]) {
    check(title, async () => {
      const call = open(name).end()
      await once(call, 'response')
      call.destroy()
      assert.equal((await note(name, 'aborted')).disconnected, true)
    })
  }

  check('no abort after a good response', async () => {
    for (const name of ['good', 'good-limited-stream']) {
      assert.deepEqual([await json(name), await note(name, 'aborted later')], ['done', false], name)
    }
  })

  check('stream.idle cancels the source', async () => {
    assert.equal((await get('stream-idle')).status, 200)
    assert.equal(await note('stream-idle', 'cancelled'), 'stream.idle')
  })

  check('stream.idle breaks the connection', async () => assert.equal((await get('stream-idle')).whole, false))

  check('an upload within its limits', async () => {
    assert.equal((await open('upload', { method: 'POST' }).end('[1]').done).text, '[1]')
  })

  check('upload.idle', async () => {
    const call = open('upload-idle', { method: 'POST' })
    call.write('[')
    assert.equal((await call.done).status, 408)
    assert.equal(await note('upload-idle', 'failed'), 'upload.idle')
    call.destroy()
  })

  check('a whitespace heartbeat', async () => {
    const { status, whole, text } = await get('heartbeat')
    assert.deepEqual([status, whole], [200, true])
    assert.match(text, /^ +"done"$/)
  })

  check('ambient', async () => assert.equal(await json('ambient'), true))

  check('diagnose', async () => assert.equal((await json('diagnose')).waitingOn[0].target, 'render'))

  check('enforce: false', async () => assert.equal(await json('rehearsal'), 'done'))

  check('the request’s own signal aborts at the limit', async () => {
    await get('proxy')
    assert.equal(await note('proxy', 'own signal'), 'TimeoutError')
  })

  check('the signal of a clone aborts at the limit', async () => {
    await get('clone')
    assert.equal(await note('clone', 'own signal'), 'TimeoutError')
  })

  if (way === 'hono') {
    check('the signal of the copy that bodyLimit makes aborts at the limit', async () => {
      const call = open('copy', { method: 'POST' })
      call.write('a')
      await call.end().done
      assert.equal(await note('copy', 'own signal'), 'TimeoutError')
    })
  }

  check('budgetHeader', async () => {
    assert.equal((await get('budget', { headers: { 'x-budget': 300 } })).status, 503)
    assert.deepEqual(await note('budget', 'aborted'), TIMED_OUT)
  })

  check('shed refuses nothing while healthy', async () => {
    for (let round = 0; round < 3; round++) {
      assert.deepEqual(await Promise.all(Array.from({ length: 5 }, () => json('shed'))), Array(5).fill('done'))
    }
  })

  check('the curfew:timeout event', async () => {
    await get('event', { method: 'PUT' })
    const { kind, limit } = await server().note(way === 'hono' ? 'event /hono/event' : 'event without route')
    assert.deepEqual([kind, limit], ['request', 200])
  })

  check('the server outlives a promise that the abort rejects and nobody awaits', async () => {
    assert.equal((await get('floating')).status, 503)
    assert.equal(await json('longer'), 'done')
  })

  if (runtime === 'bun') testBun(way, server, check)
  if (runtime === 'workerd') testWorkers(get, check)
  if (runtime !== 'next') return
  check('the first example of the manual, as a default route', async () => {
    const { status, text } = await server().open('/report').end().done
    assert.deepEqual([status, JSON.parse(text).code], [503, 'ETIMEDOUT'])
  })
}

function start(command, program) {
  const [usual, ...args] = command.split(' ')
  return startServer(program ?? usual, args)
}

function testRuntime(runtime, program) {
  const { command, ways = ['web', 'hono'] } = runtimes[runtime]
  let server
  before(async () => {
    server = await start(command, program)
  })
  after(() => server?.stop())

  describe('cases', { concurrency: true }, () => {
    for (const way of ways) describe(way, { concurrency: true }, () => testCases(runtime, way, () => server))
  })

  // Each of these servers logs a body that fails, and there is no other way to break a connection.
  test('no abort is logged, but for the broken streams, and no failure of Curfew’s', () => {
    const isWrong = (line) => /(Timeout|Abort|Type)Error\]?: /.test(line) && !line.includes('stream.idle')
    assert.deepEqual(server.lines.filter(isWrong), [])
  })

  // Next and workerd outlive every unhandled rejection.
  if (runtime !== 'bun' && runtime !== 'deno') return
  test('any other unhandled rejection still ends the process', { timeout: 30_000 }, async () => {
    await server.open('/web/bug').end().done
    assert.equal((await server.exited)[0], 1)
    assert.match(server.lines.join('\n'), /a bug of the app/)
  })
}

for (const runtime of ['bun', 'deno', 'workerd']) describe(runtime, () => testRuntime(runtime))

describe('Deno’s warning about request.signal', { timeout: 30_000 }, () => {
  /** Gives what the server has printed of the signal by the time that it has stopped. */
  async function warningsOf(command, use) {
    const server = await start(command)
    try {
      await use(server)
      for (const way of ['web', 'hono', 'web']) await server.open(`/${way}/plain`).end().done
    } finally {
      await server.stop()
    }
    return server.lines.filter((line) => line.includes('request.signal'))
  }

  async function disconnect(server) {
    const call = server.open('/hono/left').end()
    await server.note('/hono/left started')
    call.destroy()
    assert.equal((await server.note('/hono/left aborted')).disconnected, true)
  }

  test('is not printed for an app that does not use its deadlines', async () => {
    assert.deepEqual(await warningsOf(runtimes.deno.command, () => {}), [])
  })

  test('is printed once for one that does, which sees a disconnect from its first request on', async () => {
    assert.equal((await warningsOf(runtimes.deno.command, disconnect)).length, 1)
  })

  test('is not printed for that one under --unstable-no-legacy-abort', async () => {
    const command = runtimes.deno.command.replace('run', 'run --unstable-no-legacy-abort')
    assert.deepEqual(await warningsOf(command, disconnect), [])
  })
})

// One build runs on each Node. It has no `dynamic` export, so Next gives its routes a Proxy of the request.
describe('next', { concurrency: true }, () => {
  before(() => {
    const [, example] = /```ts\n(.*?)```/s.exec(readFileSync(process.env.WEB_MANUAL, 'utf8'))
    mkdirSync('app/report', { recursive: true })
    writeFileSync('app/report/route.js', `${example}\nconst loadReport = () => new Promise(() => {})\n`)
    execFileSync('next', ['build'], { env, encoding: 'utf8' })
  })

  for (const node of process.env.NEXT_NODES.split(delimiter)) {
    const version = execFileSync(node, ['--version'], { encoding: 'utf8' }).trim()
    describe(`on Node ${version}`, { concurrency: 1 }, () => testRuntime('next', node))
  }
})
