import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { after, before, describe, test } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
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
    build: ['next', ['build']],
    command: 'next start --hostname 127.0.0.1 --port 0',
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

  if (runtime !== 'bun') return
  check('a request may be quiet for longer than idleTimeout', async () => {
    const call = open('quiet').end()
    await note('quiet', 'started')
    assert.deepEqual(await server().open('/without-curfew').end().done, { whole: false })
    assert.equal(await Promise.race([call.done, sleep(200, 'still open')]), 'still open')
    call.destroy()
  })
}

for (const [runtime, { build, command, ways = ['web', 'hono'] }] of Object.entries(runtimes)) {
  describe(runtime, () => {
    let server
    before(async () => {
      if (build) execFileSync(...build, { env, encoding: 'utf8' })
      server = await startServer(command)
    })
    after(() => server?.stop())

    describe('cases', { concurrency: true }, () => {
      for (const way of ways) describe(way, { concurrency: true }, () => testCases(runtime, way, () => server))
    })

    // Each of these servers logs a body that fails, and there is no other way to break a connection.
    test('no abort is logged, but for the broken streams', () => {
      const isAbort = (line) => /(Timeout|Abort)Error\]?: /.test(line) && !line.includes('stream.idle')
      assert.deepEqual(server.lines.filter(isAbort), [])
    })

    // Next and workerd outlive every unhandled rejection.
    if (runtime !== 'bun' && runtime !== 'deno') return
    test('any other unhandled rejection still ends the process', { timeout: 30_000 }, async () => {
      await server.open('/web/bug').end().done
      assert.equal((await server.exited)[0], 1)
      assert.match(server.lines.join('\n'), /a bug of the app/)
    })
  })
}
