import { createServer, type Server } from 'node:http'
import { json } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'

const WORDS = 'A deadline is a limit that is running.'.split(/(?<= )/)

function event(delta: object, finish: string | null = null): string {
  return `data: ${JSON.stringify({ id: '1', choices: [{ index: 0, delta, finish_reason: finish }] })}\n\n`
}

/** A language model behind OpenAI's chat API. The prompt `silent` gets no word, and `stall` three. */
export function model(onHangUp: () => void): Server {
  return createServer(async (req, res) => {
    const { messages } = (await json(req)) as { messages: { content: string }[] }
    const count = { silent: 0, stall: 3 }[messages[0]?.content ?? ''] ?? WORDS.length
    res.on('close', () => res.writableEnded || onHangUp())
    res.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders()
    for (const content of WORDS.slice(0, count)) res.write(await sleep(30, event({ content })))
    if (count === WORDS.length) res.end(`${event({}, 'stop')}data: [DONE]\n\n`)
  })
}
