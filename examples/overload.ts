import { createServer, type Server } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { timeout } from 'curfew/express'
import express from 'express'
import { listen } from './listen.ts'

/** Sends 200 requests a second, for three seconds, to a route that can serve 50. Counts how the last second's ended. */
export async function overload(shed: boolean): Promise<Record<'served' | 'refused' | 'timed out', number>> {
  let queue: Promise<unknown> = Promise.resolve()
  const app = express().get('/', timeout({ timeout: '500ms', shed }), async (_req, res) => {
    // One connection to a database, and a query of 20 ms. Those still waiting when the scene ends are dropped.
    queue = queue.then(() => (server.listening ? sleep(20) : undefined))
    res.json(await queue)
  })
  const server: Server = createServer(app)
  const url = await listen(server)
  const answers = []
  for (let sent = 0; sent < 600; sent++) answers.push(await sleep(5, { text: fetch(url).then((res) => res.text()) }))
  const texts = (await Promise.all(answers.map(({ text }) => text))).slice(-200)
  server.close()
  const count = (word: string): number => texts.filter((text) => text.includes(word)).length
  const [refused, late] = [count('EOVERLOADED'), count('ETIMEDOUT')]
  return { served: texts.length - refused - late, refused, 'timed out': late }
}
