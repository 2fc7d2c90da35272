import { timeout } from 'curfew/express'
import express from 'express'

export function webhooks(record: (event: unknown, signal: AbortSignal) => Promise<void>) {
  const patient = timeout({ timeout: '5m', cancelOnDisconnect: false })
  return express.Router().post('/webhook', patient, express.json(), async (req, res) => {
    await record(req.body, req.deadline.signal)
    res.sendStatus(204)
  })
}
