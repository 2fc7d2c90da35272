// Runs Curfew on a framework that drops its handlers' promises, and prints what happened.
const { setTimeout: sleep } = require('node:timers/promises')
const { createServer } = require('node:http')
const { timeout } = require('curfew/express')

const { emit } = process
const app = require(process.argv[2])()
const leave = new AbortController()
app.use(timeout({ timeout: (req) => (req.url === '/left' ? '1m' : 50) }))
app.use(async (req) => {
  if (req.url === '/left') leave.abort()
  await sleep(60_000, null, { signal: req.deadline.signal })
})

const server = createServer(app.handler ?? app).listen(0, '127.0.0.1', async () => {
  const url = `http://127.0.0.1:${server.address().port}`
  console.log(String((await fetch(url)).status))
  // As signal-exit does whenever execa runs a command.
  process.emit = emit
  await fetch(`${url}/left`, { signal: leave.signal }).catch(() => sleep(100))
  console.log('alive after a disconnect')
  Promise.reject(new Error('the app’s own bug'))
  setTimeout(() => process.exit(0), 1000)
})
