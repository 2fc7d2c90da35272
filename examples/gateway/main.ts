// A gateway in front of a language model and other services. All of them run in this process, so it needs no key.
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { createOpenAI } from '@ai-sdk/openai'
import { timeout } from 'curfew/express'
import express from 'express'
import { listen } from '../listen.ts'
import { chat } from './chat.ts'
import { offers } from './fan-out.ts'
import { model } from './model.ts'
import { getWithRetries } from './retry.ts'
import { services } from './services.ts'

let hangUps = 0
const app = express()
const servers = [model(() => hangUps++), services(), createServer(app)]
const [modelUrl, servicesUrl, gateway] = await Promise.all(servers.map(listen))

app.use(chat(createOpenAI({ baseURL: modelUrl, apiKey: 'none' })))
app.get('/offers', timeout('1s'), offers(['a', 'slow', 'b'].map((name) => `${servicesUrl}/shop/${name}`)))
app.get('/stock/:name', timeout('2s'), async (req, res) => {
  const stock = await getWithRetries(`${servicesUrl}/${req.params.name}`, req.deadline)
  res.json(stock ?? { stock: 'unknown' })
})

for (const prompt of ['hello', 'stall', 'silent']) {
  const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify({ prompt }) }
  const text = await (await fetch(`${gateway}/chat`, init)).text()
  const events = [...text.matchAll(/^data: (\{.*)$/gm)].map(([, data]) => JSON.parse(data as string))
  const said = events.map(({ delta = '', errorText }) => (errorText ? `[${errorText}]` : delta))
  console.log(`chat ${prompt}: ${said.join('')}`)
}
for (const path of ['/offers', '/stock/flaky', '/stock/down']) {
  const response = await fetch(gateway + path)
  console.log(`${path}: ${response.status} ${await response.text()}`)
}
await sleep(50)
console.log(`the model was hung up on ${hangUps} times`)
for (const server of servers) server.close().closeAllConnections()
