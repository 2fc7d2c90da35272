// The cases that only one runtime has. Each is something that a healthy app does there without Curfew too.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { connect } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { gunzipSync } from 'node:zlib'

export function testBun(way, server, check) {
  const open = (name, options) => server().open(`/${way}/${name}`, options).end()

  check('a request may be quiet for longer than idleTimeout', async () => {
    const call = open('quiet')
    await server().note(`/${way}/quiet started`)
    assert.deepEqual(await server().open('/without-curfew').end().done, { whole: false })
    assert.equal(await Promise.race([call.done, sleep(200, 'still open')]), 'still open')
    call.destroy()
  })

  for (const name of ['quiet-events', 'quiet-stream']) {
    check(`${name} may be silent for longer than idleTimeout`, async () => assert.ok((await open(name).done).whole))
  }

  for (const [name, staysOpen] of [
    ['plain', true],
    ['good-limited-stream', true],
    ['expires', true],
    ['slow', false],
  ]) {
    check(`the connection closes when it is idle after ${name}`, async () => {
      const socket = connect(server().port, '127.0.0.1')
      socket.write(`GET /${way}/${name} HTTP/1.1\r\nHost: a\r\n\r\n`)
      const [headers] = await once(socket, 'data')
      await once(socket.resume(), 'close').catch(() => {})
      assert.equal(/connection: close/i.test(headers), !staysOpen)
    })
  }

  check('the signal of new Request(request) aborts at the limit', async () => {
    await open('rebuilt').done
    assert.equal(await server().note(`/${way}/rebuilt own signal`), 'TimeoutError')
  })

  check('under stream limits, a string keeps its type and a file its ranges', async () => {
    assert.equal((await open('text').done).headers['content-type'], 'text/plain;charset=utf-8')
    const { status, text } = await open('file', { headers: { range: 'bytes=0-0' } }).done
    assert.deepEqual([status, text], [206, '{'])
  })

  // Hono's CORS middleware adds a header, and with it Bun sends 200 without Curfew too.
  if (way === 'web') {
    check('a slice of a file is a 206', async () => {
      for (const name of ['slice', 'watched-slice']) {
        assert.equal((await open(name, { headers: { range: 'bytes=0-0' } }).done).status, 206)
      }
    })
  }

  check('under stream limits, a missing file gets Bun’s own 404', async () => {
    assert.equal((await open('missing-file').done).status, 404)
  })
}

export function testWorkers(get, check) {
  const accepting = { headers: { 'accept-encoding': 'gzip' } }

  check('under stream limits, a body with encodeBody: manual is compressed once', async () => {
    assert.equal(gunzipSync((await get('manual', accepting)).bytes).toString(), '"done"')
  })

  for (const name of ['decoded-after-beats', 'manual-after-beats']) {
    check(`the gzip body of ${name} arrives whole`, async () => {
      assert.match((await get(name, accepting)).text, /^ +"done"$/)
    })
  }
}
