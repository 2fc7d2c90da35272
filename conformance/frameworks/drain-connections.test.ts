import { once } from 'node:events'
import http from 'node:http'
import http2 from 'node:http2'
import { drain, withTimeout } from '@curfew/node'
import { expect, onTestFinished, test } from 'vitest'
import { listen } from '../support/listen.ts'
import { gate, LONG } from '../support/wait.ts'

test.each([
  ['an object', { Connection: 'Keep-Alive', 'x-kept': 'keep-alive' }],
  ['a flat list', ['Connection', 'keep-alive', 'x-kept', 'keep-alive']],
  [
    'a list of pairs',
    [
      ['connection', ['keep-alive']],
      ['x-kept', 'keep-alive'],
    ],
  ],
])('a head that a proxy has copied as %s says close', async (_name, head) => {
  const [entered, given] = [gate(), structuredClone(head)]
  const server = http.createServer(withTimeout((_req, res) => entered.open(res), LONG))
  const call = (await listen(server)).start('/')
  const res = await entered
  const drained = drain(server, { grace: LONG })
  res.writeHead(200, 'Fine', given).end()
  expect((await call.done).headers).toMatchObject({ connection: 'close', 'x-kept': 'keep-alive' })
  expect([given, await drained]).toEqual([head, { finished: 1, timedOut: 0, abandoned: 0 }])
})

test.each([
  ['with Curfew', (handler) => withTimeout(handler, LONG)],
  ['without Curfew in the app', (handler) => handler],
])('an HTTP/2 connection serves requests throughout the delay, and is closed after it, %s', async (_name, wrap) => {
  const server = http2.createServer(wrap((req, res) => req.resume().on('end', () => res.end())))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const session = http2.connect(`http://127.0.0.1:${server.address().port}`)
  onTestFinished(() => session.destroy())
  const post = async () =>
    (await once(session.request({ ':method': 'POST' }).end('a').resume(), 'response'))[0][':status']
  await post()
  const [drained, goAway] = [drain(server, { delay: LONG, grace: LONG }), once(session, 'goaway')]
  expect([await post(), await post(), await post()]).toEqual([200, 200, 200])
  // This ends the delay.
  server.close()
  await goAway
  expect(await drained).toEqual({ finished: 3, timedOut: 0, abandoned: 0 })
})
