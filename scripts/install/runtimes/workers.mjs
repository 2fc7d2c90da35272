// On Workers too, `limitOutgoing` and `drain` say that they need Node, and neither throws.
import assert from 'node:assert/strict'
import { startServer } from './start-server.js'

const args = 'serve wrangler.json --socket-addr http=127.0.0.1:0 --control-fd 1'.split(' ')
const server = await startServer('workerd', args)
const { text } = await server.open('/').end().done
await server.stop()
for (const name of ['limitOutgoing', 'drain']) {
  assert.ok(
    text.includes(`CURFEW_UNSUPPORTED_RUNTIME Curfew: on Cloudflare Workers, \`${name}\``),
    server.lines.join('\n'),
  )
}
