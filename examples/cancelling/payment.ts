import { fetchWithTimeout } from 'curfew/client'
import { currentDeadline, shield } from 'curfew/node'
import type { Pool } from 'pg'

export async function pay(pool: Pool, provider: string, order: number) {
  // Do not begin for a request that is over already. Without `ambient: true`, ask `req.deadline` instead.
  currentDeadline()?.throwIfAborted()
  await shield(async () => {
    const headers = { 'idempotency-key': `order-${order}` }
    const charge = await fetchWithTimeout(provider, { method: 'POST', headers })
    if (!charge.ok) throw new Error(`The provider answered ${charge.status}`)
    await pool.query('INSERT INTO payments VALUES ($1, $2)', [order, await charge.text()])
  }, '20s')
}
