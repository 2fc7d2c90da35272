import { createServer, type Server } from 'node:http'
import { timeout } from 'curfew/express'
import express, { type RequestHandler } from 'express'
import { work } from './work.ts'

const taking =
  (ms: number): RequestHandler =>
  async (req, res) => {
    res.json(await work(ms, req.deadline.signal))
  }

export async function create(): Promise<Server> {
  const app = express()
  app.use(timeout('300ms'))
  app.get('/fast', taking(20))
  app.get('/slow', taking(600))
  app.get('/report', timeout('5s'), taking(600))
  app.get('/export', timeout({ timeout: '5s', heartbeat: { after: 100, every: 100 } }), taking(600))
  return createServer(app)
}
