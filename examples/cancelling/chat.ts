import { fetchWithTimeout } from 'curfew/client'
import { shield } from 'curfew/node'
import type { RequestHandler } from 'express'
import type { Pool } from 'pg'

export function chat(pool: Pool, model: string): RequestHandler {
  return async (_req, res) => {
    let reply = ''
    try {
      // This call ends when the client leaves, so no more tokens are paid for.
      const { body } = await fetchWithTimeout(model, { method: 'POST', timeout: '2m' })
      for await (const token of body?.pipeThrough(new TextDecoderStream()) ?? []) {
        reply += token
        res.write(token)
      }
      res.end()
    } finally {
      await shield(() => pool.query('INSERT INTO replies VALUES ($1)', [reply]), '5s')
    }
  }
}
