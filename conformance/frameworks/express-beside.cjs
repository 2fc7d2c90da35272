// Runs Curfew on an Express whose Layer something else has patched, and prints what happened.
const Module = require('node:module')
const { setTimeout: sleep } = require('node:timers/promises')

const [specifier, other] = process.argv.slice(2)
const express = require(specifier)
let isPatched
let inSpan = (next) => next()

if (other === 'opentelemetry') {
  const { NodeTracerProvider } = require('@opentelemetry/sdk-trace-node')
  const { ExpressInstrumentation } = require('@opentelemetry/instrumentation-express')
  let spans = 0
  inSpan = (next) => provider.getTracer('test').startActiveSpan('request', () => next())
  const processor = { onStart: () => spans++, onEnd() {} }
  const provider = new NodeTracerProvider({ spanProcessors: [processor] })
  provider.register()
  const instrumentation = new ExpressInstrumentation()
  instrumentation.setTracerProvider(provider)
  // Its require hook goes by the name `express`, and one of ours is an alias.
  instrumentation.getModuleDefinitions()[0].patch(express, require(`${specifier}/package.json`).version)
  isPatched = () => spans > 3
} else {
  const resolve = Module._resolveFilename
  Module._resolveFilename = (name, ...rest) =>
    name.startsWith('express/') || name === 'express'
      ? require.resolve(name.replace('express', specifier))
      : resolve(name, ...rest)
  require('express-async-errors')
  Module._resolveFilename = resolve
  isPatched = () => '__handle' in app._router.stack[0]
}

const { timeout } = require('curfew/express')
const seen = { statuses: [], started: false, handled: 0 }
const app = express()
app.use((_req, _res, next) => inSpan(next))
app.use(timeout(50))
app.get(
  '/gate',
  (_req, _res, next) => setTimeout(next, 100),
  () => (seen.started = true),
)
app.get('/abort', (req) => sleep(5000, null, { signal: req.deadline.signal }))
app.get('/early', timeout('1m'), () => Promise.reject(new Error('early')))
app.use((_error, _req, res, _next) => setTimeout(() => res.sendStatus(500), 10, seen.handled++))
app.use((_error, _req, _res, _next) => seen.handled++)

const server = app.listen(0, '127.0.0.1', async () => {
  for (const path of ['/gate', '/abort', '/early']) {
    seen.statuses.push((await fetch(`http://127.0.0.1:${server.address().port}${path}`)).status)
  }
  await sleep(150)
  console.log(JSON.stringify({ ...seen, patched: isPatched() }))
  server.close().closeAllConnections()
})
