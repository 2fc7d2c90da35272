import type { OpenAIProvider } from '@ai-sdk/openai'
import { streamText } from 'ai'
import { timeout } from 'curfew/express'
import express, { type Router } from 'express'

const limits = timeout({
  ambient: true,
  cancelOnDisconnect: true,
  stream: {
    first: '2s', // to the first token
    idle: '1s', // between tokens
    total: '1m',
    finalChunk: (error) => `data: ${JSON.stringify({ type: 'error', errorText: error.message })}\n\n`,
  },
})

export function chat(openai: OpenAIProvider): Router {
  return express.Router().post('/chat', express.json(), limits, (req, res) => {
    const abortSignal = req.deadline.signal // closes the model's connection at a limit, and when the client leaves
    const result = streamText({ model: openai.chat('gpt-5'), prompt: req.body.prompt, abortSignal })
    result.pipeUIMessageStreamToResponse(res, { sendStart: false })
  })
}
