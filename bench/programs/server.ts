import { once } from 'node:events'
import { APPS } from './apps.ts'

const [framework, variant, burst] = process.argv.slice(2)
const { create, variants, bursts } = APPS[framework]

/** A route that yields to the event loop once, as any that does I/O does. In a burst it never answers. */
const work = burst
  ? () => new Promise(() => {})
  : () => new Promise((resolve) => setImmediate(resolve, { hello: 'world' }))

const server = await create(await (burst ? bursts : variants)[variant](), work)
await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 4096 }), 'listening')
process.on('disconnect', () => process.exit())
process.on('message', () => process.send(process.cpuUsage().user + process.cpuUsage().system))
process.send(server.address().port)
