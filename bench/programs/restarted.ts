import { once } from 'node:events'
import { writeSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { timeout } from 'curfew/express'
import { drain, shield } from 'curfew/node'
import express from 'express'
import { createHttpTerminator } from 'http-terminator'

const [way, port, grace, cleanUp] = process.argv.slice(2)
const tell = (line) => writeSync(1, `${line}\n`)

const app = express().use(timeout('25s'))
app.post('/orders', express.json(), async (req, res) => {
  await sleep(req.body.ms, undefined, { signal: req.deadline.signal })
  // As an audit row that is written after the answer.
  shield(async () => {
    tell('shield began')
    await sleep(500)
    tell('shield ended')
  })
  res.json({})
})
app.get('/events', timeout({ grace: 0 }), (_req, res) => {
  res.writeHead(200, { 'content-type': 'text/event-stream', 'x-accel-buffering': 'no' }).write('data: 0\n\n')
  const timer = setInterval(() => res.write('data: 1\n\n'), 100)
  res.on('close', () => clearInterval(timer))
})
const server = app.listen(Number(port), '127.0.0.1', () => tell('listening'))

const ways = {
  drain: () => () => drain(server, { grace, cleanUp }),
  'drain with a delay': () => () => drain(server, { delay: 300, grace, cleanUp }),
  'server.close()': () => () => once(server.close(), 'close'),
  'http-terminator': () => createHttpTerminator({ server, gracefulTerminationTimeout: Number(grace) }).terminate,
}
const stop = ways[way]()
process.once('SIGTERM', () => stop().then(() => process.exit()))
