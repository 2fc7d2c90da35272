import type { Feature, HttpRequest, Machine, State } from '@curfew/exchange'
import { channels } from './channels.ts'
import { publish } from './report.ts'

/** A timed-out handler that no promise tells of, and that never ends its response, is published as stopped after this long. */
const MAX_UNSEEN = 60_000

/** Weak, since a handler that hangs is never heard of again. Shared between installed copies. */
const KEY = Symbol.for('curfew.leftovers')
const shared = globalThis as { [KEY]?: Set<WeakRef<Leftover>> }
let collected: FinalizationRegistry<WeakRef<Leftover>> | undefined

/** The requests of `server` whose handler is still running, though they have timed out or lost their client. */
export function leftoversOf(server: object): Machine[] {
  const requests = [...(shared[KEY] ?? [])].flatMap((ref) => ref.deref()?.request ?? [])
  return requests.filter((request) => request.server === server).map(({ machine }) => machine)
}

/** Follows a handler that no connection is waiting for, for `drain` and for `curfew:settled`. */
export class Leftover implements Feature {
  readonly request: HttpRequest
  readonly #ref: WeakRef<Leftover> | undefined
  /** After the timeout, `awaited` while promises that were pending then still are, and `unseen` if there were none. */
  #handler: 'in time' | 'awaited' | 'unseen' | 'stopped' = 'in time'
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(request: HttpRequest) {
    this.request = request
    if (request.server === undefined) return
    this.#ref = new WeakRef(this)
    shared[KEY] ??= new Set()
    shared[KEY].add(this.#ref)
    collected ??= new FinalizationRegistry((ref) => shared[KEY]?.delete(ref))
    collected.register(this, this.#ref)
  }

  static of(request: HttpRequest): Leftover {
    const { machine } = request
    return machine.find(Leftover) ?? machine.add(new Leftover(request))
  }

  /**
   * Call it before the abort, with the promises that the request's middleware and handler have returned. Callbacks that
   * feed a response which has `begun` are taken to stop when it is broken.
   */
  timedOut(begun: boolean, promises: readonly Promise<unknown>[] = []): void {
    let pending = promises.length
    const settled = (): unknown => --pending === 0 && this.#handler === 'awaited' && this.#stop()
    for (const promise of promises) promise.then(settled, settled)
    // This comes after the reactions of those that had settled, and before any that the abort sets off.
    Promise.resolve().then(() => {
      this.#handler = pending > 0 ? 'awaited' : 'unseen'
      if (pending > 0) return
      if (begun || this.request.machine.handlerEnded) this.#stop()
      // The timer keeps the request in memory, so it is only for a subscriber.
      else if (channels.settled.hasSubscribers) this.#timer = setTimeout(() => this.#stop(), MAX_UNSEEN)
      this.#timer?.unref?.()
    })
  }

  onState(state: State): void {
    if (state === 'responding' || state === 'done' || this.request.machine.cutBy === 'shed') this.#forget()
  }

  onLateEnd(): void {
    if (this.#handler === 'unseen') this.#stop()
  }

  #stop(): void {
    this.#handler = 'stopped'
    clearTimeout(this.#timer)
    this.#forget()
    publish(this.request, channels.settled, { phase: this.request.machine.cutBy })
  }

  #forget(): void {
    if (this.#ref) shared[KEY]?.delete(this.#ref)
  }
}
