import { channel, subscribe } from 'node:diagnostics_channel'
import type { WaitKind } from '@curfew/core'
import { stepContext, stepStore } from '../ambient/step.ts'
import { callers, currentWaits } from './current.ts'
import { noteConnected, noteConnecting } from './redis-down.ts'
import type { OpenWait, Subject, Waits } from './waits.ts'

// What other people's clients publish. An end comes in another async context, and is matched by its message object.

const SUBSCRIBED = Symbol.for('curfew.sources')

/** Where a message has its wait. This costs less than a `WeakMap`. */
const WAIT: unique symbol = Symbol('curfew.wait')
type Marked = { [WAIT]?: OpenWait }

const waitOf = (key: unknown): OpenWait | undefined => (key as Marked)[WAIT]

/** Subscribes to every source, once for all installed copies. */
export function listenToSources(): void {
  if (SUBSCRIBED in globalThis) return
  Object.defineProperty(globalThis, SUBSCRIBED, { value: true })
  for (const listen of [toFetch, toHttp, toProcesses, toIoredis, toNodeRedis, toMysql2, toPostgres, toMongoose])
    listen()
}

/** A call of one of Curfew's own clients. The client beneath it publishes the same call, which must not count twice. */
export function ownCall(url: URL): Subject {
  return { kind: 'http', target: targetOf(url.host, url.protocol), isOwn: true } as Subject
}

/** A subscriber's error would end the process, and a message may change its shape. */
function on<Message>(name: string, listener: (message: Message) => unknown): void {
  subscribe(name, (message) => {
    try {
      listener(message as Message)
    } catch {
      // The wait is left out.
    }
  })
}

/** Begins a wait, if it is surely that of a request which is diagnosed. */
function begin(subjectOf: () => Subject, waits: Waits | undefined): OpenWait | undefined {
  if (waits === undefined) return undefined
  const subject = subjectOf()
  const isCovered = (other: Subject): boolean => 'isOwn' in other && other.target === subject.target
  return waits.doubts(subject.target) || waits.isWaitingOn(isCovered) ? undefined : waits.begin(subject)
}

/** As `begin`, for a wait whose end is published with the same `key`. */
function beginFor(key: object, subjectOf: () => Subject, waits = currentWaits()): void {
  const wait = begin(subjectOf, waits)
  if (wait) (key as Marked)[WAIT] = wait
}

/** As `begin`, for a wait that ends when `emitter` closes. */
function beginUntilClose(emitter: Emitter, subjectOf: () => Subject, waits = currentWaits()): void {
  const wait = begin(subjectOf, waits)
  if (wait) emitter.on('close', () => wait.end())
}

function end(key: object): void {
  waitOf(key)?.end()
}

function targetOf(host: string, protocol: string): string {
  return /:\d+$/.test(host) ? host : `${host}:${protocol === 'https:' ? 443 : 80}`
}

interface Emitter {
  on(event: 'close', listener: () => void): unknown
}

function toFetch(): void {
  type Message = { request: { origin: string | URL } }
  let last: { origin: string; subject: Subject } | undefined
  const subjectOf = (origin: string): Subject => {
    if (origin === last?.origin) return last.subject
    const [, protocol = '', host = ''] = /^(\w+:)\/\/(?:[^/]*@)?([^/]*)/.exec(origin) ?? []
    last = { origin, subject: { kind: 'http', target: targetOf(host, protocol) } }
    return last.subject
  }
  on<Message>('undici:request:create', ({ request }) => beginFor(request, () => subjectOf(String(request.origin))))
  for (const name of ['trailers', 'error']) on<Message>(`undici:request:${name}`, ({ request }) => end(request))
}

function toHttp(): void {
  type Message = { request: Emitter & { host: string; protocol: string; getHeader(name: string): unknown } }
  const start = ({ request }: Message, waits = currentWaits()): void => {
    const target = (): string => targetOf(String(request.getHeader('host') ?? request.host), request.protocol)
    beginUntilClose(request, () => ({ kind: 'http', target: target() }), waits)
  }
  let hasCreated = false
  on<Message>('http.client.request.created', (message) => {
    hasCreated = true
    start(message)
  })
  // All that Node 20 has. It comes once the request has a socket, from a callback that Node runs in the right context.
  on<Message>('http.client.request.start', (message) => hasCreated || start(message, stepContext().waits))
}

function toProcesses(): void {
  on<{ process: Emitter & { spawnfile?: string } }>('child_process', ({ process: child }) => {
    const subject: Subject = {
      kind: 'process',
      get target() {
        return child.spawnfile?.replace(/^.*[/\\]/, '') ?? ''
      },
    }
    beginUntilClose(child, () => subject)
  })
}

type Traced = { serverAddress?: string; serverPort?: number; clientId?: string; batchMode?: string }

function serverOf({ serverAddress = '', serverPort }: Traced): string {
  return serverPort ? `${serverAddress}:${serverPort}` : 'local socket'
}

/** Follows the calls of a tracing channel that `counts`. */
function trace(name: string, kind: WaitKind, counts: (message: Traced) => boolean = () => true): void {
  on<Traced>(`tracing:${name}:start`, (message) =>
    counts(message) ? beginFor(message, () => ({ kind, target: serverOf(message) })) : undefined,
  )
  for (const event of ['asyncStart', 'error']) on<Traced>(`tracing:${name}:${event}`, end)
}

function toIoredis(): void {
  const doubt = (message: Traced): void => stepContext().waits?.doubt(serverOf(message))
  trace('ioredis:command', 'redis')
  // Autopipelining sends its first batch from a callback, and the next ones after an `await`, all in one request's context.
  on<Traced>('tracing:ioredis:command:start', (message) => currentWaits() ?? doubt(message))
  // Commands that wait for the connection are sent in the context of the request that has opened it.
  on('tracing:ioredis:connect:start', doubt)
  on<Traced>('tracing:ioredis:connect:start', (message) => noteConnecting(serverOf(message)))
  on<Traced & { error?: unknown }>('tracing:ioredis:connect:asyncStart', (message) =>
    (message.error ? noteConnecting : noteConnected)(serverOf(message)),
  )
}

function toNodeRedis(): void {
  // A pool runs a queued command in the context of the one before it, and says only which clients are its own.
  const pooled = new Set<unknown>()
  on<Traced>('node-redis:pool:connection-wait', ({ clientId }) => pooled.add(clientId))
  on<Traced>('node-redis:connection:closed', ({ clientId }) => pooled.delete(clientId))
  trace('node-redis:command', 'redis', ({ clientId }) => !pooled.has(clientId))
  // A pipeline's commands are published one by one.
  trace('node-redis:batch', 'redis', ({ clientId, batchMode }) => batchMode === 'MULTI' && !pooled.has(clientId))
}

function toMysql2(): void {
  const contextOf = (message: unknown): object => ({ ...stepContext(), waits: waitOf(message)?.waits })
  const kinds = { 'mysql2:pool:connect': 'sql.connect', 'mysql2:query': 'sql', 'mysql2:execute': 'sql' } as const
  for (const [name, kind] of Object.entries(kinds)) {
    trace(name, kind)
    // The driver calls back between these two, in another request's context. A pool's query begins in such a callback.
    on<Traced>(`tracing:${name}:asyncStart`, (message) => callers().push(waitOf(message)?.waits))
    on<Traced>(`tracing:${name}:asyncEnd`, () => callers().pop())
    channel(`tracing:${name}:asyncStart`).bindStore?.(stepStore(), contextOf)
  }
}

function toPostgres(): void {
  type Message = { host: string | null; port: number | null; database?: string }
  // A query learns its server when it gets a connection. It begins in a microtask, which has the right context.
  const subjectOf = (message: Message): Subject => ({
    get kind() {
      return message.host === null ? 'sql.connect' : 'sql'
    },
    get target() {
      if (message.host === null) return String(message.database)
      return serverOf({
        serverAddress: message.host,
        serverPort: message.host.startsWith('/') ? 0 : Number(message.port),
      })
    },
  })
  on<Message>('tracing:postgres:query:start', (message) =>
    beginFor(message, () => subjectOf(message), stepContext().waits),
  )
  on<Message>('tracing:postgres:query:asyncStart', end)
}

function toMongoose(): void {
  const names = ['query', 'aggregate', 'cursor:next', 'model:save', 'model:insertMany', 'model:bulkWrite']
  for (const name of names) trace(`mongoose:${name}`, 'mongo')
}
