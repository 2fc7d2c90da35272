import { Server as HttpServer } from 'node:http'
import { Server } from 'node:net'
import type { Duration } from '@curfew/core'
import { checkKeys, invalid, logLine, otherRuntime, readOptions, warn } from '@curfew/core/internal'
import { OPTION_NAMES, type OptionsInput, parseOptions, parseWait, type Settings } from '@curfew/exchange'
import { type DrainResult, type DrainSettings, Shutdown } from './shutdown.ts'

export interface DrainOptions {
  /** How long the server goes on listening, so that a load balancer can notice. Default 0. */
  delay?: Duration | undefined
  /** How long requests have, from the call. Default 8 s. */
  grace?: Duration | undefined
  /** How long late handlers, shields and cancels of queries have after that. Default 1 s. */
  cleanUp?: Duration | undefined
}

/** Shared between installed copies. */
const DRAINED: unique symbol = Symbol.for('curfew.drained')
type Marked = Server & { [DRAINED]?: Promise<DrainResult> | undefined }

/**
 * Shuts a `node:http`, `node:https` or `node:http2` server down, so that each request gets a response. Resolves as soon as
 * nothing is left, and never exits the process. A second call returns the same promise. Throws for a wrong option.
 */
export function drain(server: Server, options: DrainOptions = {}): Promise<DrainResult> {
  const marked: Marked = checkServer(server)
  const settings = parseDrainOptions(options)
  if (marked[DRAINED]) return marked[DRAINED]
  const shutdown = new Shutdown(server, settings)
  marked[DRAINED] = shutdown.run().finally(() =>
    server.once('listening', () => {
      marked[DRAINED] = undefined
      shutdown.undo()
    }),
  )
  return marked[DRAINED]
}

/** Whether `drain` has been called for `server`, which has not listened anew since. */
export function isDraining(server: Server): boolean {
  return (checkServer(server) as Marked)[DRAINED] !== undefined
}

function parseDrainOptions(options: DrainOptions, name = 'options'): DrainSettings {
  warnOfRuntime()
  checkKeys(name, options, ['delay', 'grace', 'cleanUp'])
  const { delay = 0, grace = 8000, cleanUp = 1000 } = options
  const settings = {
    delay: parseWait(delay, 'delay'),
    grace: parseWait(grace, 'grace'),
    cleanUp: parseWait(cleanUp, 'cleanUp'),
  }
  if (settings.delay <= settings.grace) return settings
  throw invalid(
    'delay',
    delay,
    `at most grace (${settings.grace} ms), because both count from the start of the shutdown`,
  )
}

/** The options of Fastify's plugin and Nest's module, which may have `drain` among them, and the framework's `own`. */
export function parseAppOptions(input: unknown, own: string[] = []): [Settings, DrainSettings | undefined] {
  if (typeof input !== 'object') return [parseOptions(input as OptionsInput), undefined]
  const given = readOptions('options', input as Record<string, unknown>, [...OPTION_NAMES, ...own, 'drain'])
  const { drain: option = false, ...rest } = given
  for (const name of own) delete rest[name]
  return [
    parseOptions(rest),
    option === false ? undefined : parseDrainOptions(option === true ? {} : (option as DrainOptions), 'drain'),
  ]
}

/** The `drain` option, whose result nobody is given. So what was cut is logged, by `log` unless the app has set a logger. */
export async function drainApp(servers: Server[], settings: DrainSettings, log: (line: string) => void): Promise<void> {
  const results = await Promise.all(servers.map((server) => drain(server, settings)))
  const timedOut = results.reduce((sum, result) => sum + result.timedOut, 0)
  // Each has counted the same shields and cancels.
  const abandoned = Math.max(...results.map((result) => result.abandoned))
  if (timedOut + abandoned === 0) return
  logLine(
    `Shutting down: requests that timed out: ${timedOut}; handlers, shields and cancels abandoned: ${abandoned}. If the shutdown cut them short, raise grace or cleanUp.`,
    log,
  )
}

function checkServer(server: Server): Server {
  warnOfRuntime()
  // On Bun the one is no instance of the other.
  if (server instanceof Server || (server as object) instanceof HttpServer) return server
  const accepted = "Node's server, such as what `listen` returns on Express, or Fastify's app.server"
  throw invalid('server', (server as object | undefined)?.constructor?.name, accepted)
}

let hasWarned = false

/** Only Node lists a server's connections, and the requests on them. */
function warnOfRuntime(): void {
  const runtime = otherRuntime()
  if (runtime === undefined || hasWarned) return
  hasWarned = true
  warn(
    'CURFEW_UNSUPPORTED_RUNTIME',
    `Curfew: on ${runtime}, \`drain\` only closes the server. A request that outlasts \`grace\` gets no timeout response.`,
    "Keep `timeout` below `grace`, use the runtime's own way to shut down, or run the app on Node.",
  )
}
