import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createServer as createTcpServer } from 'node:net'
import { createInterface } from 'node:readline'
import { parseDuration } from 'curfew'
import { expect, test, vi } from 'vitest'
import { parse } from 'yaml'
import { PRODUCTION } from './options.ts'

const FRAMEWORKS = ['express', 'fastify', 'koa', 'nest', 'hono']

const read = (file) => readFileSync(new URL(file, import.meta.url), 'utf8')

test.each(FRAMEWORKS)('the figures of %s agree with each other, and with those for Kubernetes', (name) => {
  const source = read(`${name}.ts`)
  const figure = (pattern) => parseDuration(pattern.exec(source)[1])
  const [delay, grace, cleanUp] = [/delay: '(\w+)'/, /grace: '(\w+)'/, /cleanUp: '(\w+)'/].map(figure)
  const [timeout, poolTimeout] = [/^ +timeout: '(\w+)'/m, /withTimeouts\(.*\{ timeout: '(\w+)'/].map(figure)
  const pod = parse(read('kubernetes.yaml')).spec.template.spec
  const probe = pod.containers[0].readinessProbe
  expect(probe.httpGet.path).toBe('/ready')
  expect(probe.periodSeconds * probe.failureThreshold * 1000).toBeLessThan(delay)
  expect(delay + timeout).toBeLessThanOrEqual(grace)
  expect(poolTimeout).toBeLessThanOrEqual(cleanUp)
  expect(grace + cleanUp).toBeLessThan(pod.terminationGracePeriodSeconds * 1000)
})

test.each(FRAMEWORKS)('%s has the options with which the recipes are tested', (name) => {
  const options = read('options.ts').match(/^ {2}\w+: .*,$/gm)
  expect(options).toHaveLength(Object.keys(PRODUCTION).length)
  for (const option of options) expect(read(`${name}.ts`)).toContain(option)
})

test.concurrent.for(FRAMEWORKS)(
  '%s serves, logs a timeout once, and finishes its requests when it shuts down',
  { timeout: 60_000 },
  async (name, { expect, onTestFinished }) => {
    const listen = async (server) => {
      onTestFinished(() => void server.close())
      await once(server.listen(0, '127.0.0.1'), 'listening')
      return server.address().port
    }
    const silentDatabase = createTcpServer((socket) => socket.on('error', () => {}).resume())
    const stock = createServer()
    const env = {
      ...process.env,
      PORT: '0',
      HOST: '127.0.0.1',
      PGHOST: '127.0.0.1',
      PGPORT: await listen(silentDatabase),
      STOCK_URL: `http://127.0.0.1:${await listen(stock)}`,
    }
    // Node cannot run decorators by itself.
    const loader = name === 'nest' ? ['--import', 'tsx'] : []
    const app = spawn(process.execPath, [...loader, `production/${name}.ts`], { cwd: `${import.meta.dirname}/..`, env })
    onTestFinished(() => void app.kill('SIGKILL'))
    const [closed, lines] = [once(app, 'close'), []]
    for (const input of [app.stdout, app.stderr]) createInterface({ input }).on('line', (line) => lines.push(line))
    await vi.waitFor(() => expect(lines.join('\n')).toContain('"listening"'), 30_000)
    const { port } = JSON.parse(lines.splice(0).find((line) => line.includes('"listening"')))
    const get = (path) => fetch(`http://127.0.0.1:${port}${path}`)

    /** Starts a request that waits for the stock service. Gives a function that lets it finish. */
    async function startRequest() {
      const response = get('/stock')
      const [, upstream] = await once(stock, 'request')
      return async () => {
        upstream.end('{"left":3}')
        expect([(await response).status, await (await response).json()]).toEqual([200, { left: 3 }])
      }
    }

    expect((await get('/ready')).status).toBe(200)
    await (await startRequest())()
    expect((await get('/orders')).status).toBe(503)

    const tab = new AbortController()
    fetch(`http://127.0.0.1:${port}/stock`, { signal: tab.signal }).catch(() => {})
    const [, unwanted] = await once(stock, 'request')
    tab.abort()
    await once(unwanted, 'close')

    const finishRequest = await startRequest()
    app.kill('SIGTERM')
    await vi.waitFor(async () => expect((await get('/ready')).status).toBe(503), 4000)
    await finishRequest()
    expect(await closed).toEqual([0, null])
    expect(lines).toEqual([
      expect.stringMatching(/^\{"level":40,.*"msg":"GET \/orders timed out after 5000 ms: waiting on /),
    ])
  },
)
