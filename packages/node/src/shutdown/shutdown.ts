import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Server } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { leftoversOf, stillRunning } from '@curfew/context'
import { tapEmit } from '@curfew/core/internal'
import { Connections, stopListening } from './connections.ts'
import { InFlight } from './in-flight.ts'

export interface DrainSettings {
  readonly delay: number
  readonly grace: number
  readonly cleanUp: number
}

export interface DrainResult {
  /** How many requests ended without a timeout. */
  finished: number
  /** How many were cut, at the end of `grace` or by a limit of their own. */
  timedOut: number
  /** How many late handlers and jobs, shields and cancels of queries were still running at the end. */
  abandoned: number
}

/** How often the shutdown looks at what is left, in milliseconds. */
const POLL = 10

/**
 * A client may be sending a request on the very connection that is being closed as idle. While requests still come,
 * each closes its own connection with its response, so idle ones are left open until none has come or ended for this long.
 */
const QUIET = 100

const REQUEST_EVENTS = new Set<unknown>(['request', 'checkContinue', 'checkExpectation'])

/** One server's shutdown, from the call of `drain`. */
export class Shutdown {
  readonly #server: Server
  readonly #settings: DrainSettings
  readonly #startedAt: number = performance.now()
  readonly #connections: Connections
  readonly #requests: InFlight
  #isUndone = false

  constructor(server: Server, settings: DrainSettings) {
    this.#server = server
    this.#settings = settings
    this.#connections = new Connections(server)
    this.#requests = new InFlight(this.#startedAt, settings)
  }

  async run(): Promise<DrainResult> {
    const { delay, grace, cleanUp } = this.#settings
    const [server, connections, requests] = [this.#server, this.#connections, this.#requests]
    this.#begin()
    await this.#until(this.#startedAt + delay, () => !server.listening)
    await stopListening(server, this.#startedAt + grace, connections.anyIsNew())
    connections.sendGoAway()

    await this.#until(this.#startedAt + grace, async () => {
      if (requests.quietFor() >= QUIET) connections.closeIdle()
      return requests.isEmpty && (await connections.areClosed())
    })
    requests.expire()

    const end = Math.min(performance.now(), this.#startedAt + grace) + cleanUp
    // The responses need a moment to go out, even with no time for clean-up.
    await this.#until(Math.max(end, performance.now() + POLL), () => requests.isEmpty)
    await this.#until(Math.min(end, performance.now() + QUIET), () => connections.areClosed())
    connections.destroy()
    await this.#until(end, () => stillRunning(server) === 0)
    return { ...requests.count(), abandoned: stillRunning(server) }
  }

  /** The server is listening again. */
  undo(): void {
    this.#isUndone = true
    this.#connections.undo()
  }

  #begin(): void {
    const server = this.#server
    for (const res of this.#connections.responses()) this.#requests.add(res, false)
    for (const { work, server: own } of leftoversOf(server))
      if (own === server && work?.goesOn) this.#requests.addOrphan(work)
    tapEmit(server, (emit, event, args) => {
      if (REQUEST_EVENTS.has(event) && !this.#isUndone) {
        this.#connections.note(args[0] as IncomingMessage)
        this.#requests.add(args[1] as ServerResponse, true)
      }
      return emit(event, ...args)
    })
  }

  /** Resolves when `isDone`, or at `time` by `performance.now()`. */
  async #until(time: number, isDone: () => boolean | Promise<boolean>): Promise<void> {
    for (;;) {
      this.#requests.sweep()
      const left = time - performance.now()
      if (left <= 0 || (await isDone())) return
      await sleep(Math.min(left, POLL))
    }
  }
}
