import { pipeline } from 'node:stream/promises'
import { fetchWithTimeout } from 'curfew/client'
import type { RequestHandler } from 'express'

export function events(url: string): RequestHandler {
  return async (req, res) => {
    const upstream = await fetchWithTimeout(url, { deadline: req.deadline, timeout: false, idle: '1m' })
    res.status(upstream.status).type('text/event-stream').flushHeaders()
    await pipeline(upstream.body ?? [], res).catch((error) => req.deadline.aborted || console.error(error))
  }
}
