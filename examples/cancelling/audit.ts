import type { RequestHandler } from 'express'
import type { Pool } from 'pg'

export function audit(pool: Pool): RequestHandler {
  return (req, res, next) => {
    res.on('close', () => {
      const status = res.writableEnded ? res.statusCode : 499
      pool.query('INSERT INTO audit VALUES ($1, $2)', [req.originalUrl, status]).catch(console.error)
    })
    next()
  }
}
