import { once } from 'node:events'
import { APPS } from './apps.ts'

const [framework, list, variant, route] = process.argv.slice(2)
const app = APPS[framework]

const ROUTES = {
  'at once': () => ({ hello: 'world' }),
  // As any route that does I/O.
  'after a turn': () => new Promise((resolve) => setImmediate(resolve, { hello: 'world' })),
  burst: () => new Promise(() => {}),
}

const server = await app.create(await app[list][variant](), ROUTES[route])
await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 4096 }), 'listening')
process.on('disconnect', () => process.exit())
process.on('message', () => process.send(process.cpuUsage().user + process.cpuUsage().system))
process.send(server.address().port)
