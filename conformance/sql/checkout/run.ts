import { hear } from '../../support/record.ts'
import { closed, gate } from '../../support/wait.ts'

/** A statement or call. Its `label` is the same in every run of a checkout, and `method` is as in `curfew:unsent`. */
export interface Operation {
  label: string
  method: string
  host: string
  writes: boolean
}

/** The runs of the current test, by their ids. */
export const runs: Run[] = []

/** Gives Curfew's events to the latest run, for the length of the current test. */
export function followRuns() {
  runs.length = 0
  hear('timeout', ({ kind }) => kind === 'request' && runs.at(-1).limitPassed.open())
  hear('unsent', ({ method, host, enforced }) => {
    const run = runs.at(-1)
    run.reported.push({ method, host, enforced, label: run.attempted.at(-1)?.label })
  })
}

/** One request for a checkout, which is interrupted at `point` by each of `interruptions` in turn. */
export class Run {
  readonly id = runs.push(this) - 1
  readonly limitPassed = gate()
  /** Every point that the run has come to, in order. */
  readonly points: string[] = []
  /** What the app has asked its pool and its clients to send. */
  readonly attempted: Operation[] = []
  /** What has gone onto a connection to the database, or has reached a service. */
  readonly sent: Omit<Operation, 'writes'>[] = []
  /** The events of `curfew:unsent`, each with the label of the operation that was attempted last. */
  readonly reported = []
  readonly #pending: Promise<unknown>[] = []
  #interrupted: Promise<void> | undefined
  started = false
  wasInterrupted = false
  /** The client's side of the request, and the server's. */
  call = null
  request = null

  constructor(
    readonly point?: string,
    readonly interruptions: string[] = [],
  ) {}

  /** Notes that the run has come to `point`, and says whether it is to be interrupted there. */
  isAt(point) {
    this.points.push(point)
    return point === this.point
  }

  /** The app goes on only when an interruption is complete, so that nothing comes between a disconnect and its limit. */
  async pass(point) {
    await (this.isAt(point) ? this.interrupt() : this.#interrupted)
  }

  /** Resolves once the server has noticed. */
  interrupt() {
    this.#interrupted = this.#interruptInTurn()
    return this.#interrupted
  }

  async #interruptInTurn() {
    const { deadline, res } = this.request
    for (const interruption of this.interruptions) {
      if (interruption === 'disconnect') await Promise.all([closed(res), this.call.leave()])
      // An app without Curfew has no limit to pass.
      else if (deadline) await (deadline.reset(1) ?? this.limitPassed)
    }
    this.wasInterrupted = true
  }

  /** Makes `settled` wait for `promise`, and returns it. */
  track(promise) {
    this.#pending.push(promise.catch(() => {}))
    return promise
  }

  async settled() {
    while (this.#pending.length > 0) await this.#pending.shift()
  }
}
