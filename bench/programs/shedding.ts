import { once } from 'node:events'
import { APPS } from './apps.ts'

// Four apps in one process. A timeout changes how V8 compiles Node's own code, and an overloaded process has had some.

const { create, curfew } = APPS[process.argv[2]]
const small = () => ({ hello: 'world' })
let served = 0
const apps = [
  [{ timeout: 25_000 }, small],
  [{ timeout: 25_000 }, small],
  [{ timeout: 25_000, shed: true }, small],
  // This route hangs after its first request, so that all but a few probes are refused.
  [{ timeout: 500, shed: true, forward: false }, () => (served++ ? new Promise(() => {}) : small())],
]

const ports = []
for (const [options, work] of apps) {
  const server = await create({ plug: await curfew(options) }, work)
  server.keepAliveTimeout = 60_000
  await once(server.listen(0, '127.0.0.1'), 'listening')
  ports.push(server.address().port)
}
process.on('disconnect', () => process.exit())
process.on('message', () => process.send(process.cpuUsage().user + process.cpuUsage().system))
process.send(ports)
