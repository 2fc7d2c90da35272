import type { Deadline } from 'curfew'
import { timeout } from 'curfew/hono'
import { Hono } from 'hono'
import { streamSSE } from 'hono/streaming'
import type OpenAI from 'openai'

type Provider = { client: OpenAI; model: string }

/** The tokens of the first provider that gives one within `first` milliseconds. */
async function* tokens(providers: Provider[], prompt: string, deadline: Deadline, first: number) {
  for (const [index, { client, model }] of providers.entries()) {
    const attempt = deadline.child(first)
    let started = false
    try {
      const body = { model, messages: [{ role: 'user' as const, content: prompt }], stream: true as const }
      for await (const chunk of await client.chat.completions.create(body, { signal: attempt.signal, maxRetries: 0 })) {
        const token = chunk.choices[0]?.delta.content
        if (!token) continue
        started = true
        attempt.reset(Infinity) // from now on, it ends only with the request
        yield token
      }
      return attempt.throwIfAborted()
    } catch (error) {
      if (started || deadline.aborted || index === providers.length - 1) throw attempt.reason ?? error
      console.warn(`${model} gave no token`, attempt.reason ?? error)
    } finally {
      attempt.release()
    }
  }
}

export function chat(providers: Provider[], { first = 2000, idle = 5000, total = 60_000 } = {}) {
  const finalChunk = (error: Error) => `event: error\ndata: ${error.message}\n\n`
  const stream = { first: total, idle, total, finalChunk } // `first` keeps `idle` from starting before a token
  return new Hono().post('/chat', timeout({ ambient: true, cancelOnDisconnect: true, stream }), async (c) => {
    const { deadline } = c.var
    const { prompt } = await c.req.json<{ prompt: string }>()
    return streamSSE(c, async (sse) => {
      try {
        for await (const data of tokens(providers, prompt, deadline, first)) await sse.writeSSE({ data })
      } catch (error) {
        if (deadline.aborted) return
        console.error(error)
        await sse.writeSSE({ event: 'error', data: 'The model failed' })
      }
    })
  })
}
