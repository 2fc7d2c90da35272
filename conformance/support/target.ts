import { once } from 'node:events'
import { format } from 'node:util'
import { onTestFinished, vi } from 'vitest'
import { connect } from './client.ts'

/** An app, described once for every framework. */
export interface Spec {
  options?: unknown
  routes: Record<string, Route | Route['handler']>
  /** Where CORS, compression, sessions and an access logger are mounted, if at all. */
  neighbours?: 'before' | 'after'
  /** Awaited by the session store before it saves. */
  save?: () => unknown
  /** Installed as the framework's error handler. Gives `{ status, body }`. */
  formatter?: (error) => unknown
  /** Installed as `onTimeout`. Gives `{ status, body }`, or nothing to write nothing. */
  answer?: (error) => unknown
  /** Called with Node's server before it listens. */
  server?: (server) => unknown
  port?: number
  /** Builds the app without Curfew. */
  plain?: boolean
  /** Wraps each route in the framework's usual way. On Koa it stands `above` Curfew or below it. */
  transaction?: { begin(req): Promise<{ commit(): unknown; rollback(error?): unknown }>; above?: boolean }
  /** On Fastify: registers plugins after Curfew, and adds to each route's options. */
  plugins?: (app) => unknown
  routeOptions?: object
  /** Awaited between the app's deadline and any route, as a look-up of the user is. */
  early?: (req, res) => unknown
  /** Connect middleware or a Fastify hook after Curfew's, which goes on by calling `next`. */
  within?: (next: () => void) => void
  /** Calls the error handler's or `onTimeout`'s last step back, as a shared connection does. */
  callBack?: (step: () => void) => void
}

export interface Route {
  options?: unknown
  /** Middleware, hooks or guards in front of the handler. */
  before?: ((deadline, req, res) => unknown)[]
  /** The folder that the framework's multipart parser saves to. */
  multipart?: string
  /** The handler writes to Node's response itself. Otherwise its result is sent in the framework's usual way. */
  raw?: boolean
  /** Gets `{ req, res, deadline, body, session, set, status }`. */
  handler: (context) => unknown
}

export interface Target {
  name: string
  framework: 'node' | 'express' | 'fastify' | 'koa' | 'nest' | 'hono'
  http2?: boolean
  /** Without Curfew too, the framework crashes if a handler writes to Node's response and then throws. */
  crashesMidBody?: boolean
  /** Why the tests that serve such an app do not apply, if they do not. */
  lacks?(spec: Spec): string | undefined
  /** Other tests that do not apply, by their full titles, each with the reason. */
  skips?: [title: RegExp, reason: string][]
  /** Builds the app without listening. `seen.errors` takes the framework's log, `seen.statuses` the access log. */
  build(spec, seen): Promise<{ server; close?(): Promise<unknown> }>
}

/** The context of the test that is running. */
let running = null

/** Call it before each test, which it skips if `target` says so. */
export function enterTest(target: Target, context) {
  running = context
  const [, reason] = target.skips?.find(([title]) => title.test(context.task.fullTestName.replaceAll(' > ', ' '))) ?? []
  if (reason) context.skip(reason)
}

/** Starts `spec` on a loopback port, for the length of the current test. */
export async function serve(target: Target, spec: Spec) {
  const lacking = target.lacks?.(spec)
  if (lacking) running.skip(lacking)
  const seen = { errors: [], statuses: [] }
  const log = vi.spyOn(console, 'error').mockImplementation((error) => {
    seen.errors.push(error instanceof Error ? error.message : format(error))
  })
  onTestFinished(() => log.mockRestore())
  const routes = Object.entries(spec.routes).map(([path, route]) => ({
    path,
    before: [],
    ...(typeof route === 'function' ? { handler: route } : route),
  }))
  const built = await target.build({ ...spec, routes }, seen)
  const { server } = built
  const sockets = new Set()
  server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))))
  spec.server?.(server)
  await once(server.listen(spec.port ?? 0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  const client = connect(port, target.http2)
  const close = () => Promise.all([built.close?.(), new Promise((resolve) => server.close(resolve))])
  onTestFinished(async () => {
    client.disconnect()
    // Their requests' events must not land in the next test.
    const gone = [...sockets].map((socket) => new Promise((resolve) => socket.destroy().once('close', resolve)))
    await Promise.all([close(), ...gone])
    // finalhandler logs a turn after it answers, which must not land in the next test's log.
    await new Promise(setImmediate)
  })
  return { ...client, ...seen, server, sockets, port, url: `http://127.0.0.1:${port}`, close }
}

/** A fetch-style server is given its answer, where the others have written theirs. */
const keepResponse = (sent) => (sent instanceof Response ? sent : undefined)

/** Runs the `step` that writes an error path's answer, by way of `callBack` if there is one. */
export function respond(callBack: Spec['callBack'], step) {
  return callBack ? new Promise((resolve) => callBack(() => resolve(keepResponse(step())))) : step()
}

/** `spec.options`, with `spec.answer` as an `onTimeout` that writes by way of `send`. */
export function optionsOf({ options, answer, formatter, callBack }: Spec, send) {
  if (!answer && !formatter) return options
  const given = typeof options === 'object' ? options : { timeout: options }
  if (!answer) return { forward: true, ...given }
  const onTimeout = async (...args) => {
    const result = await answer(args.at(-1))
    return result && keepResponse(await respond(callBack, () => send(result, ...args)))
  }
  return { ...given, onTimeout }
}
