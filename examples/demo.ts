import { outcomes } from './apps/work.ts'
import { diagnoses } from './diagnoses.ts'
import { listen } from './listen.ts'
import { overload } from './overload.ts'

const routes = {
  '/fast': "20 ms of work, under the app's 300 ms",
  '/slow': "600 ms of work, under the app's 300 ms",
  '/report': "600 ms of work, under the route's 5 s",
  '/export': 'the same, with a heartbeat every 100 ms',
}
const row = (...cells: unknown[]) =>
  console.log(
    cells
      .map((cell) => String(cell).padEnd(12))
      .join('')
      .trimEnd(),
  )

for (const [path, about] of Object.entries(routes)) row(path, about)
console.log()
row('framework', 'route', 'status', 'first byte', 'time', 'work')
for (const name of ['node', 'express', 'fastify', 'koa', 'nest', 'hono']) {
  const server = await (await import(`./apps/${name}.ts`)).create()
  const url = await listen(server)
  for (const path of Object.keys(routes)) {
    const start = performance.now()
    const since = () => `${Math.round(performance.now() - start)} ms`
    const response = await fetch(url + path)
    const firstByte = since()
    await response.json()
    row(name, path, response.status, firstByte, since(), (await outcomes.pop()) ? 'cancelled' : 'finished')
  }
  server.close()
}

console.log('\nWhy did they time out?\n')
await diagnoses()

console.log('\nFour times the load that a route can take. The last 200 requests:\n')
row('shed', 'served', 'refused', 'timed out')
for (const shed of [false, true]) row(shed, ...Object.values(await overload(shed)))
