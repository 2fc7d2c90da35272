import { fetchWithTimeout } from 'curfew/client'
import type { RequestHandler } from 'express'

/** Asks every shop at once, and answers with what has arrived a moment before the deadline. */
export function offers(shops: string[]): RequestHandler {
  return async (req, res) => {
    const { deadline } = req
    const timeout = deadline.remaining() - 200
    const ask = async (url: string) => (await fetchWithTimeout(url, { deadline, timeout })).json()
    const results = await Promise.allSettled(shops.map(ask))
    const found = results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []))
    res.json({ offers: found, missing: shops.length - found.length })
  }
}
