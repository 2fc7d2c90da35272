import { type Duration, parseDuration, type TimeoutError } from '@curfew/core'
import { checkKeys, choices, invalid, parseHeaderName, parseLimit, readOptions } from '@curfew/core/internal'
import { isEventStream, toleratesWhitespace } from './media-type.ts'
import type { HeartbeatOptions, Late, OptionsInput, StreamOptions, TransferLimits } from './options.ts'
import { RouteTable } from './route-table.ts'

/** The `timeout` that holds where none is given. */
export const DEFAULT_LIMIT = 25_000

export interface TransferSettings {
  idle: number
  /** Undefined when left out, which for an upload means the server's limit. */
  total: number | undefined
}

export interface StreamSettings extends TransferSettings {
  first?: number
  finalChunk?: (error: TimeoutError) => unknown
}

export interface HeartbeatSettings {
  after: number
  every: number
  mode: NonNullable<HeartbeatOptions['mode']>
  contentType: string
  onError: 'body' | 'abort'
}

/** Checked options, in milliseconds. Only the keys that were given are present, so spreading one overrides another. */
export interface Settings {
  readonly timeout?: number | ((request: unknown) => Duration | false)
  readonly status?: number
  readonly retryAfter?: number | false
  readonly forward?: boolean
  readonly onTimeout?: ((...args: unknown[]) => unknown) | false
  readonly onLate?: ((late: Late, request: unknown) => unknown) | false
  readonly cancelOnDisconnect?: boolean | 'reads'
  readonly ignoreAbortErrors?: boolean
  readonly stream?: StreamSettings | false
  readonly upload?: TransferSettings | false
  readonly heartbeat?: HeartbeatSettings | false
  readonly ambient?: boolean | 'reads'
  readonly budgetHeader?: string | false
  /** These two are objects, by which their features find what they have learned from earlier requests. */
  readonly shed?: { readonly key?: (request: unknown) => unknown } | false
  readonly queueHeader?: { name: string } | false
  readonly enforce?: boolean
  readonly routes?: RouteTable<Settings> | false
  readonly diagnose?: { stacks: boolean } | false
  readonly grace?: number
}

let exemptions = false

/** Whether any options in this process have said `shed: false`. */
export function hasExemptions(): boolean {
  return exemptions
}

const parsers: Record<keyof Settings, (value: unknown, name: string) => unknown> = {
  timeout: (value, name) => (typeof value === 'function' ? value : parseLimit(value, name)),
  status(value, name) {
    if (Number.isInteger(value) && Number(value) >= 400 && Number(value) <= 599) return value
    throw invalid(name, value, 'an integer from 400 to 599')
  },
  retryAfter: (value, name) => value !== false && parseInterval(value, name),
  forward: (value, name) => oneOf(value, name, [true, false]),
  onTimeout: parseHook,
  onLate: parseHook,
  cancelOnDisconnect: (value, name) => oneOf(value, name, [true, false, 'reads']),
  ignoreAbortErrors: (value, name) => oneOf(value, name, [true, false]),
  stream: parseStream,
  upload: parseUpload,
  heartbeat: parseHeartbeat,
  ambient: (value, name) => oneOf(value, name, [true, false, 'reads']),
  budgetHeader: (value, name) => value !== false && parseHeaderName(value, name),
  shed: parseShed,
  queueHeader: (value, name) => value !== false && { name: parseHeaderName(value, name) },
  enforce: (value, name) => oneOf(value, name, [true, false]),
  routes: (value) => value !== false && new RouteTable(value, parseRoute),
  diagnose: parseDiagnose,
  grace: (value, name) => (value === false ? Infinity : parseWait(value, name)),
}

export const OPTION_NAMES: readonly string[] = Object.keys(parsers)

/**
 * Checks options when the app is built. Throws a TypeError that names the option, its value and what is accepted.
 * `second` is the argument that the app gave after them, which must not be more options.
 */
export function parseOptions<Args extends unknown[]>(input: OptionsInput<Args> = {}, second?: unknown): Settings {
  // connect-timeout takes options after the limit. Here they would be ignored.
  if (typeof second === 'object' && second !== null && !Array.isArray(second)) {
    throw invalid('argument after the limit', second, "none; give one object, such as { timeout: '5s', status: 504 }")
  }
  const options = typeof input === 'object' ? readOptions('options', input, OPTION_NAMES) : { timeout: input }
  const settings: Settings = Object.fromEntries(
    Object.entries(options).map(([name, value]) => [name, parsers[name as keyof Settings](value, name)]),
  )
  // A route that is exempt from `shed`, such as a health check, must not time out for its wait at the proxy either.
  if (settings.shed === false) Object.assign(settings, { queueHeader: settings.queueHeader ?? false })
  if (settings.ambient !== undefined) choices().ambient = 'chosen'
  if (settings.ignoreAbortErrors === false) choices().throwsAbortErrors = true
  const { timeout, heartbeat } = settings
  // An event stream outlives `timeout`, and so do its beats.
  if (heartbeat && typeof timeout === 'number' && heartbeat.after >= timeout && !isEventStream(heartbeat.contentType)) {
    const accepted = `less than timeout (${timeout} ms), or no heartbeat is ever sent; for event streams set mode 'sse'`
    throw invalid('heartbeat.after', heartbeat.after, accepted)
  }
  return settings
}

/** Checks one option that a job shares with a request. */
export function parseOption<Name extends keyof Settings>(name: Name, value: unknown): Settings[Name] {
  return (value === undefined ? undefined : parsers[name](value, name)) as Settings[Name]
}

/** The `timeout` of `settings` for one request, in milliseconds, or undefined if they have none. */
export function limitOf({ timeout }: Settings, request: unknown): number | undefined {
  if (typeof timeout !== 'function') return timeout
  const limit = timeout(request)
  return limit === false ? Infinity : parseDuration(limit, 'result of the timeout function')
}

/** The settings of each entry in the `routes` of `settings`. */
export function listedSettings({ routes }: Settings): Settings[] {
  return routes ? routes.allSettings() : []
}

/** A duration that may be zero. */
export function parseWait(value: unknown, name: string): number {
  const ms = parseDuration(value as Duration, name)
  if (ms >= 0) return ms
  throw invalid(name, value, 'a duration of zero or more')
}

function parseRoute(value: unknown, name: string): Settings {
  if (typeof value !== 'object' || value === null) return { timeout: parseLimit(value, name) }
  if ('routes' in value) throw invalid(name, value, 'a limit, or options without `routes`')
  try {
    return parseOptions(value)
  } catch (error) {
    throw new TypeError((error as Error).message.replace('Curfew: ', () => `Curfew: in ${name}: `))
  }
}

function parseShed(value: unknown, name: string): Settings['shed'] {
  exemptions ||= value === false
  if (typeof value === 'boolean') return value && {}
  if (typeof value !== 'object' || value === null) throw invalid(name, value, 'true, false, or an object with key')
  const { key } = readOptions(name, value as { key?: unknown }, ['key'])
  if (key === undefined) return {}
  if (typeof key === 'function') return { key: key as (request: unknown) => unknown }
  throw invalid(`${name}.key`, key, 'a function that takes the request and returns a string')
}

function parseDiagnose(value: unknown, name: string): Settings['diagnose'] {
  if (typeof value === 'boolean') return value && { stacks: false }
  checkKeys(name, value, ['stacks'])
  return { stacks: oneOf((value as { stacks?: unknown }).stacks ?? false, `${name}.stacks`, [true, false]) }
}

function parseInterval(value: unknown, name: string): number {
  const interval = parseDuration(value as Duration, name)
  if (interval > 0 && interval < 2 ** 31) return interval
  throw invalid(name, value, 'a duration above zero and below 24 days')
}

export function oneOf<T>(value: unknown, name: string, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T
  throw invalid(name, value, choices.map((choice) => JSON.stringify(choice)).join(', '))
}

function parseHook(value: unknown, name: string): unknown {
  if (typeof value === 'function' || value === false) return value
  throw invalid(name, value, 'a function, or false')
}

function parseUpload(value: unknown, name: string): TransferSettings | false {
  if (value === false) return false
  checkKeys(name, value, ['idle', 'total'])
  const given = value as TransferLimits
  if (given.idle === undefined && given.total === undefined) throw invalid(name, value, 'idle, total or both')
  return parseLimits(given, name)
}

function parseStream(value: unknown, name: string): StreamSettings | false {
  if (value === false) return false
  const given = readOptions(name, value as StreamOptions, ['first', 'idle', 'total', 'finalChunk'])
  const { first, finalChunk } = given
  if (Object.keys(given).length === 0) {
    throw invalid(name, value, 'at least one of first, idle, total and finalChunk')
  }
  if (finalChunk !== undefined && typeof finalChunk !== 'function') {
    throw invalid(`${name}.finalChunk`, finalChunk, 'a function that takes the error and returns a string or bytes')
  }
  const settings: StreamSettings = parseLimits(given, name)
  if (first !== undefined) settings.first = parseLimit(first, `${name}.first`)
  if (finalChunk !== undefined) settings.finalChunk = finalChunk
  return settings
}

function parseLimits(given: TransferLimits, name: string): TransferSettings {
  const idle = given.idle === undefined ? Infinity : parseLimit(given.idle, `${name}.idle`)
  const total = given.total === undefined ? undefined : parseLimit(given.total, `${name}.total`)
  if (idle !== Infinity && total !== undefined && idle > total) {
    throw invalid(`${name}.idle`, given.idle, `at most ${name}.total (${total} ms), or it would have no effect`)
  }
  return { idle, total }
}

function parseHeartbeat(value: unknown, name: string): HeartbeatSettings | false {
  if (value === false) return false
  const given = (value === true ? {} : value) as HeartbeatOptions
  checkKeys(name, given, ['after', 'every', 'mode', 'contentType', 'onError'])
  const { after = 15_000, every = 15_000, mode = 'auto', onError = 'body' } = given
  const { contentType = mode === 'sse' ? 'text/event-stream' : 'application/json' } = given
  const refuse = (accepted: string): TypeError => invalid(`${name}.contentType`, contentType, accepted)
  if (typeof contentType !== 'string' || !/^[\w.+-]+\/[\w.+-]+ *(;[ -~]*)?$/.test(contentType)) {
    throw refuse("a media type, such as 'text/csv'")
  }
  if (mode === 'whitespace' && !toleratesWhitespace(contentType)) {
    throw refuse("JSON or HTML in mode 'whitespace', whose spaces would corrupt other types; use mode 'gzip'")
  }
  if (mode === 'sse' && !isEventStream(contentType)) throw refuse("'text/event-stream' in mode 'sse'")
  return {
    after: parseInterval(after, `${name}.after`),
    every: parseInterval(every, `${name}.every`),
    mode: oneOf(mode, `${name}.mode`, ['auto', 'gzip', 'whitespace', 'sse', 'interim'] as const),
    contentType,
    onError: oneOf(onError, `${name}.onError`, ['body', 'abort'] as const),
  }
}

/** Whether a request or a call with `method` only reads, by the rules of HTTP. */
export function isRead(method: string): boolean {
  return method === 'GET' || method === 'HEAD' || method === 'OPTIONS'
}

/** Whether `settings` make the deadline of a request with `method` ambient. */
export function isAmbient({ ambient = false }: Settings, method: string): boolean {
  return ambient === 'reads' ? isRead(method) : ambient
}

/** Whether a request with `method` is a write that `settings` let run on after its limit. */
export function isSparedWrite({ ambient }: Settings, method: string): boolean {
  return ambient === 'reads' && !isRead(method)
}
