// Serves the routes on Bun, Deno or workerd: under /web with withTimeout, and under /hono with Hono.
import { timeout } from 'curfew/hono'
import { Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { cors } from 'hono/cors'
import { handlers, noteOwnSignal, routes } from './routes.js'

const { Bun, Deno } = globalThis

const hono = new Hono().use(cors())
hono.post('/hono/copy', timeout(200), bodyLimit({ maxSize: 100 }), (c) => noteOwnSignal(c.req.raw))
for (const [name, [layers, handler]] of Object.entries(routes)) {
  hono.all(`/hono/${name}`, ...layers.map((options) => timeout(options)), (c) =>
    handler(c.req.raw, c.var.deadline, [c.env, Bun || Deno ? undefined : c.executionCtx]),
  )
}

function fetch(request, ...rest) {
  const [, way, name] = new URL(request.url).pathname.split('/')
  if (way === 'without-curfew') return new Promise(() => {})
  return (way === 'hono' ? hono.fetch : handlers[name])(request, ...rest)
}

const address = { hostname: '127.0.0.1', port: 0 }
if (Bun) console.log(Bun.serve({ ...address, idleTimeout: 2, fetch }).url.href)
if (Deno) Deno.serve(address, fetch)

// Bun would serve a default export too.
export default Bun ? undefined : { fetch }
