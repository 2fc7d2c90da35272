import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import http2 from 'node:http2'
import https from 'node:https'
import { drain, withTimeout } from '@curfew/node'
import { describe, expect, onTestFinished, test } from 'vitest'
import { gate, SHORT, until } from '../support/wait.ts'

const pem = execFileSync(
  'openssl',
  'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout - -subj /CN=test -addext subjectAltName=IP:127.0.0.1'.split(
    ' ',
  ),
  { stdio: 'pipe' },
)
const tls = { key: pem, cert: pem }

async function start(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => drain(server, { grace: 0, cleanUp: 0 }))
  return server.address().port
}

const overHttps = (port) => {
  const agent = new https.Agent({ ca: pem, keepAlive: true })
  return (path) =>
    once(https.get({ host: '127.0.0.1', port, path, agent }), 'response').then(([res]) => res.resume().statusCode)
}
const overHttp2 = (port, onGoAway) => {
  const session = http2.connect(`https://127.0.0.1:${port}`, { ca: pem }).once('goaway', onGoAway)
  return (path) => once(session.request({ ':path': path }).resume(), 'response').then(([head]) => head[':status'])
}

describe.each([
  ['with Curfew', (handler) => withTimeout(handler, false)],
  ['without Curfew in the app', (handler) => handler],
])('%s', (_name, wrap) => {
  test.each([
    ['HTTPS', (app) => https.createServer(tls, app), overHttps],
    ['HTTP/2 over TLS', (app) => http2.createSecureServer(tls, app), overHttp2],
    ['HTTP/1.1 on an HTTP/2 server', (app) => http2.createSecureServer({ ...tls, allowHTTP1: true }, app), overHttps],
  ])(
    'on %s, one request finishes, one is answered at the ceiling, and an idle connection closes',
    async (_kind, create, client) => {
      const waiting = {}
      const server = create(
        wrap(async (req, res) => (req.url === '/quick' ? res.end() : Object.assign(waiting, { [req.url]: res }))),
      )
      const [port, goAway] = [await start(server), gate()]
      const [idle, get] = [client(port, () => {}), client(port, goAway.open)]
      await idle('/quick')
      const answers = Promise.all([get('/finishes'), get('/hangs')])
      await until(() => expect(Object.keys(waiting)).toHaveLength(2))
      const drained = drain(server, { grace: 1000, cleanUp: SHORT * 4 })
      if (client === overHttp2) await goAway
      waiting['/finishes'].end()
      expect([await answers, await drained]).toMatchObject([[200, 503], { finished: 1, timedOut: 1 }])
      expect(() => waiting['/hangs'].setHeader('late', 1).end()).not.toThrow()
      await until(async () =>
        expect(await new Promise((resolve) => server.getConnections((_, count) => resolve(count)))).toBe(0),
      )
    },
  )
})
