// Puts load on an app whose latencies are known, and prints the limits that the advisor suggests.
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { timeout } from 'curfew/express'
import { createAdvisor } from 'curfew/node'
import express from 'express'
import { listen } from './listen.ts'

const app = express()
app.use(timeout('1s'))
app.get('/users/:id', async (_req, res) => res.json(await sleep(20, {})))
// One in twenty takes 200 ms, so that is the p99.
app.get('/search/:id', async (req, res) => res.json(await sleep(Number(req.params.id) % 20 ? 40 : 200, {})))
// One in ten never answers.
app.get('/stuck/:id', timeout(100), (req, res) => Number(req.params.id) % 10 && res.json({}))
app.get('/rare/:id', (_req, res) => res.json({}))

const advisor = createAdvisor()
const server = createServer(app)
const url = await listen(server)
for (const [route, count] of Object.entries({ users: 400, search: 400, stuck: 200, rare: 10 })) {
  let next = 0
  const client = async () => {
    while (next < count) await (await fetch(`${url}/${route}/${next++}`)).text()
  }
  await Promise.all(Array.from({ length: 10 }, client))
}
server.close(() => console.log(String(advisor)))
