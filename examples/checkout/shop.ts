import { promisify } from 'node:util'
import { fetchWithTimeout } from 'curfew/client'
import { timeout } from 'curfew/express'
import { withTimeouts } from 'curfew/sql/pg'
import express, { type Request, type Response } from 'express'
import session, { type SessionOptions } from 'express-session'
import type { Pool } from 'pg'

declare module 'express-session' {
  interface SessionData {
    cart: string
  }
}

// Each statement is atomic, and changes nothing when it is repeated.
const RESERVE = `
  WITH placed AS (
    INSERT INTO orders (customer, key, item) SELECT $1, $2, item FROM stock WHERE item = $3 AND units > 0 FOR UPDATE
    ON CONFLICT DO NOTHING RETURNING item)
  UPDATE stock SET units = units - 1 FROM placed WHERE stock.item = placed.item`
const RELEASE = `
  WITH declined AS (UPDATE orders SET status = 'declined' WHERE id = $1 AND status = 'pending' RETURNING item)
  UPDATE stock SET units = units + 1 FROM declined WHERE stock.item = declined.item`
const CONFIRM = `UPDATE orders SET status = 'paid' WHERE id = $1 AND status = 'pending'`
const FIND = 'SELECT id, item, status FROM orders WHERE customer = $1 AND key = $2'

export function createShop(pool: Pool, provider: string, sessions: SessionOptions) {
  withTimeouts(pool, { timeout: '30s' })
  const findOrder = async (req: Request, key: unknown) => (await pool.query(FIND, [req.sessionID, key])).rows[0]

  const app = express()
  app.use(timeout({ timeout: '5s', ambient: 'reads', cancelOnDisconnect: 'reads' }))
  app.use(session(sessions))

  app.put('/cart/:item', (req, res) => {
    req.session.cart = req.params.item
    res.sendStatus(204)
  })

  app.post('/checkout', timeout({ onTimeout: sendUnknown }), async (req, res) => {
    const key = req.get('idempotency-key')
    if (!key) return res.status(400).json({ error: 'Send an Idempotency-Key header' })

    await pool.query(RESERVE, [req.sessionID, key, req.session.cart])
    const order = await findOrder(req, key)
    if (!order) return res.status(409).json({ error: 'The cart is empty, or its item is sold out' })

    if (order.status === 'pending') {
      order.status = await charge(provider, order.id)
      if (order.status === 'unknown') return sendUnknown(req, res)
      await pool.query(order.status === 'paid' ? CONFIRM : RELEASE, [order.id])
      if (order.status === 'paid') await removeFromCart(req, order.item)
    }
    return res.status(order.status === 'paid' ? 201 : 402).json(order)
  })

  app.get('/orders/:key', async (req, res) => {
    const order = await findOrder(req, req.params.key)
    return order ? res.json(order) : res.sendStatus(404)
  })
  return app
}

/** The order may still go through, so the client must not be told that it has failed. */
function sendUnknown(req: Request, res: Response) {
  const statusUrl = `/orders/${encodeURIComponent(req.get('idempotency-key') ?? '')}`
  return res.status(503).set('Retry-After', '2').json({ status: 'unknown', statusUrl })
}

/** The provider charges once for each key. After any result but paid or declined, the card may have been charged. */
async function charge(provider: string, orderId: string) {
  try {
    const headers = { 'idempotency-key': orderId }
    const response = await fetchWithTimeout(provider, { method: 'POST', headers, timeout: '20s' })
    await response.body?.cancel()
    if (response.ok) return 'paid'
    if (response.status === 402) return 'declined'
    throw new Error(`The provider responded with ${response.status}`)
  } catch (error) {
    console.error(error)
    return 'unknown'
  }
}

/** express-session saves when the response ends, so a change that is made after a timeout must be saved here. */
async function removeFromCart(req: Request, item: string) {
  // The customer may have changed the session since the timeout response.
  await promisify(req.session.reload).call(req.session)
  if (req.session.cart === item) delete req.session.cart
  await promisify(req.session.save).call(req.session)
}
