import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer, get } from 'node:http'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { createGunzip, createGzip } from 'node:zlib'
import { withTimeout } from 'curfew/node'

const [coding, mebibytes] = process.argv.slice(2)
const piece = randomBytes(1 << 16)
const size = mebibytes * 2 ** 20

function* pieces() {
  for (let sent = 0; sent < size; sent += piece.length) yield Buffer.from(piece)
}

async function handler(_req, res) {
  await sleep(100)
  res.setHeader('content-encoding', coding)
  await pipeline([Readable.from(pieces()), ...(coding === 'gzip' ? [createGzip({ level: 0 })] : []), res])
}

const server = createServer(withTimeout(handler, { heartbeat: { after: 10, every: 10 } }))
await once(server.listen(0, '127.0.0.1'), 'listening')
const [res] = await once(
  get({ host: '127.0.0.1', port: server.address().port, headers: { 'accept-encoding': 'gzip' } }),
  'response',
)
let received = 0
for await (const chunk of res.pipe(createGunzip({ chunkSize: 1 << 16 }))) received += chunk.length
if (received !== size) throw new Error(`${received} of ${size} bytes arrived`)
process.send(process.resourceUsage().maxRSS / 1024)
