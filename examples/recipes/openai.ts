import { timeout } from 'curfew/express'
import express, { type Router } from 'express'
import type OpenAI from 'openai'

const event = (data: object) => `data: ${JSON.stringify(data)}\n\n`
const finalChunk = ({ message }: Error) => event({ error: { message } })

const hasOutput = ({ choices }: OpenAI.ChatCompletionChunk) =>
  choices.some(({ delta }) => Object.entries(delta).some(([key, value]) => key !== 'role' && value))

export function chat(openai: OpenAI, { first = 30_000, idle = 5000, total = 120_000 } = {}): Router {
  const stream = { first, idle, total, finalChunk }
  const limits = timeout({ timeout: false, ambient: true, cancelOnDisconnect: true, stream })
  return express.Router().post('/chat/completions', limits, express.json(), async (req, res) => {
    const { signal } = req.deadline
    const { messages } = req.body
    const chunks = await openai.chat.completions.create({ model: 'gpt-5', messages, stream: true }, { signal })
    res.type('text/event-stream')
    let held = ''
    for await (const chunk of chunks) {
      held += event(chunk)
      if (!hasOutput(chunk)) continue
      res.write(held)
      held = ''
    }
    req.deadline.throwIfAborted()
    res.end(`${held}data: [DONE]\n\n`)
  })
}
