import { listen } from './listen.ts'
import { gate, sleep } from './wait.ts'

const event = (delta, finish_reason = null) =>
  `data: ${JSON.stringify({ id: '1', object: 'chat.completion.chunk', created: 1, model: 'm', choices: [{ index: 0, delta, finish_reason }] })}\n\n`

/**
 * A language model behind OpenAI's chat API, for the length of the current test. It gives `tokens` tokens, 10 ms apart, and
 * then ends its answer if it `finishes`. `asked` opens at its request, and `hungUp` when its caller has closed the connection.
 */
export async function startModel({ tokens, finishes = false }) {
  const [asked, hungUp] = [gate(), gate()]
  const { url } = await listen(async (req, res) => {
    req.resume()
    res.on('close', () => res.writableEnded || hungUp.open())
    asked.open()
    for (let count = 0; count < tokens && !res.destroyed; count++) {
      if (count === 0) res.writeHead(200, { 'content-type': 'text/event-stream' })
      res.write(event({ role: 'assistant', content: 'word ' }))
      await sleep(10)
    }
    if (finishes) res.end(`${event({}, 'stop')}data: [DONE]\n\n`)
  })
  return { url, asked, hungUp }
}
