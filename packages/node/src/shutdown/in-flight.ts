import type { ServerResponse } from 'node:http'
import { type DrainedWork, onWork } from '@curfew/context'
import type { Method } from '@curfew/core/internal'
import { type Feature, stacklessTimeout } from '@curfew/exchange'
import { isHttp2, onResponseClose } from '../connection/connection.ts'
import { closeAfter } from '../private-members.ts'
import { findNodeExchange } from '../request/watch-request.ts'
import { watchUnseen } from '../server/with-timeout.ts'

/** Where the transport of Hono and `curfew/web` keeps itself on Node's response. */
const WEB_HOST: unique symbol = Symbol.for('curfew.web')

interface Entry {
  /** Until it has closed. */
  res: ServerResponse | undefined
  /** Once the request has reached Curfew, which it may never do. */
  work: DrainedWork | undefined
}

/** The requests that a shutdown is waiting for. */
export class InFlight {
  readonly #startedAt: number
  readonly #settings: { delay: number; grace: number }
  readonly #entries = new Set<Entry>()
  /** The latest response on each HTTP/1.1 connection. */
  readonly #latest = new WeakMap<object, ServerResponse>()
  #finished = 0
  #timedOut = 0
  #activeAt: number

  /** `startedAt` is the time of the call, by `performance.now()`. */
  constructor(startedAt: number, settings: { delay: number; grace: number }) {
    this.#startedAt = this.#activeAt = startedAt
    this.#settings = settings
  }

  get isEmpty(): boolean {
    return this.#entries.size === 0
  }

  /** How long ago the last request came or ended. */
  quietFor(): number {
    return performance.now() - this.#activeAt
  }

  /** `isNew` says that the request has come since the call. */
  add(res: ServerResponse, isNew: boolean): void {
    const { req } = res
    const entry: Entry = { res, work: undefined }
    const known = findNodeExchange(req) ?? (res as { [WEB_HOST]?: { work: DrainedWork } })[WEB_HOST]
    this.#entries.add(entry)
    this.#activeAt = performance.now()
    if (!isHttp2(req)) this.#closeConnectionAfter(res)
    onResponseClose(req, res, () => {
      entry.res = undefined
      this.#activeAt = performance.now()
    })
    if (known) this.#limit(entry, known.work, isNew)
    else onWork(res, (work) => this.#limit(entry, work, isNew))
  }

  /** A request whose client had disconnected before the call. */
  addOrphan(work: DrainedWork): void {
    const entry: Entry = { res: undefined, work }
    this.#entries.add(entry)
    this.#limit(entry, work, false)
  }

  /** Counts those that are over. */
  sweep(): void {
    for (const entry of this.#entries) if (!entry.res && !entry.work?.goesOn) this.#remove(entry)
  }

  /** Cuts what is left: requests that have no timer, or have never reached Curfew. */
  expire(): void {
    for (const { res, work } of this.#entries) {
      if (work) work.machine.expire(stacklessTimeout(this.#settings.grace, 'shutdown'))
      else if (res && !res.writableEnded) watchUnseen(res.req, res)
    }
  }

  /** Takes those that are still left as they stand. */
  count(): { finished: number; timedOut: number } {
    for (const entry of this.#entries) this.#remove(entry)
    return { finished: this.#finished, timedOut: this.#timedOut }
  }

  #remove(entry: Entry): void {
    const cutBy = entry.work?.machine.cutBy
    this.#entries.delete(entry)
    if (entry.res || (cutBy && cutBy !== 'shed')) this.#timedOut++
    else this.#finished++
  }

  /** Only the last of several pipelined requests may close the connection, since the others have begun to run. */
  #closeConnectionAfter(res: ServerResponse): void {
    const { socket } = res.req
    const earlier = this.#latest.get(socket)
    if (earlier) closeAfter(earlier, false)
    if (socket && closeAfter(res, true)) this.#latest.set(socket, res)
    if (!res.headersSent) dropKeepAlive(res)
  }

  #limit(entry: Entry, work: DrainedWork, isNew: boolean): void {
    const { machine } = work
    const { delay, grace } = this.#settings
    const ceiling: Feature = {
      onOptions: () => {
        // A client that reconnects while the server is still listening must not be cut again at once.
        const own = Math.max(machine.settings.grace ?? Infinity, isNew ? delay : 0)
        const limit = Math.min(own, grace)
        machine.setEnd('shutdown', machine.elapsed() + this.#startedAt + limit - performance.now(), limit)
      },
    }
    entry.work = work
    machine.add(ceiling).onOptions?.({})
  }
}

/**
 * Turns `Connection: keep-alive` into `close` if `res` is the last response on its connection. Node lets that header
 * override `shouldKeepAlive`, and both proxy middleware and helpers for event streams set it.
 */
function dropKeepAlive(res: ServerResponse): void {
  const writeHead = res.writeHead as Method
  res.writeHead = ((...args: unknown[]) => {
    if (res.shouldKeepAlive || res.headersSent) return writeHead.apply(res, args)
    if (isKeepAlive('connection', res.getHeader('connection'))) res.setHeader('Connection', 'close')
    return writeHead.apply(res, args.map(withClose))
  }) as ServerResponse['writeHead']
}

function isKeepAlive(name: unknown, value: unknown): boolean {
  return /^connection$/i.test(String(name)) && /^keep-alive$/i.test(String(value))
}

/** Copies the headers that `writeHead` was given in the same form: an object, a flat list or a list of pairs. */
function withClose(argument: unknown): unknown {
  if (typeof argument !== 'object' || argument === null) return argument
  if (!Array.isArray(argument))
    return Object.fromEntries(Object.entries(argument).map(withClose) as [string, unknown][])
  if (Array.isArray(argument[0])) return argument.map(withClose)
  return argument.map((item, index) => (index % 2 === 1 && isKeepAlive(argument[index - 1], item) ? 'close' : item))
}
