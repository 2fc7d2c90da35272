import { createServer } from 'node:http'
import { timeout } from 'curfew/express'
import express from 'express'
import { ask, observed, serve } from './service.ts'

// The edge sets the budget. It trusts no header from outside.
const app = express()
app.use(timeout({ timeout: '1s', ambient: true }))
app.get('/:ms', async (req, res) => {
  res.json(await observed(req.deadline.remaining(), () => ask(req.params.ms)))
})
await serve(createServer(app))
