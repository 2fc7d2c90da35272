import { shield } from 'curfew/node'
import type { RequestHandler } from 'express'
import type { Pool } from 'pg'

export function audit(pool: Pool): RequestHandler {
  return (req, res, next) => {
    res.on('close', () => {
      const row = [req.originalUrl, res.writableEnded ? res.statusCode : 499]
      shield(() => pool.query('INSERT INTO audit VALUES ($1, $2)', row), '5s').catch(console.error)
    })
    next()
  }
}
