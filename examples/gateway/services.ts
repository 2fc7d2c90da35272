import { createServer, type Server } from 'node:http'

/** Other people's services. `/shop/slow` never answers, `/flaky` answers each third call, and `/down` none. */
export function services(): Server {
  let calls = 0
  return createServer((req, res) => {
    if (req.url === '/shop/slow' || req.url === '/down') return
    if (req.url === '/flaky' && ++calls % 3 > 0) res.writeHead(502).end()
    else res.setHeader('content-type', 'application/json').end(JSON.stringify({ from: req.url }))
  })
}
