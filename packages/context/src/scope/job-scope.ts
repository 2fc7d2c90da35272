import { AsyncResource } from 'node:async_hooks'
import type { Deadline, TimeoutError } from '@curfew/core'
import type { RequestDeadline, Settings } from '@curfew/exchange'
import { Diagnoser } from '../diagnosis/diagnoser.ts'
import { channels, hasSubscribers, publish, publishFinish } from '../events/report.ts'
import { ANY_SERVER } from './drain-link.ts'
import { Scope } from './scope.ts'

/** How a job or a message is known to the app. */
export interface JobReporting {
  /** What the events and the log call it. Without a name, only a dry run publishes events. */
  readonly name?: string | undefined
  /** What the app's `timeout` and `onLate` functions get. */
  readonly subject: unknown
  log(error: unknown): void
  warn(line: string): void
}

/** What jobs and messages share: they have no HTTP response, and their events have `kind: 'job'`. */
export abstract class JobScope extends Scope {
  expiry: TimeoutError | undefined
  readonly #reporting: JobReporting

  constructor(reporting: JobReporting, settings: Settings, parent?: Deadline, Kind?: typeof RequestDeadline) {
    super(settings, reporting.subject, parent, Kind)
    this.#reporting = reporting
    this.server = ANY_SERVER
    if (this.publishes && hasSubscribers()) this.context = new AsyncResource('curfew')
    this.addFeatures(settings)
  }

  override get isRequest(): boolean {
    return false
  }

  override get publishes(): boolean {
    return this.#reporting.name !== undefined || this.machine.rehearsing
  }

  get subject(): unknown {
    return this.#reporting.subject
  }

  routePattern(): string | undefined {
    return this.#reporting.name
  }

  hasBegun(): boolean {
    return false
  }

  log(error: unknown): void {
    this.#reporting.log(error)
  }

  warn(line: string): void {
    this.#reporting.warn(line)
  }

  /** The work has settled, in time or not. */
  end(): void {
    const { over, deadline } = this.machine
    if (!over && !deadline.released) publishFinish(this)
    this.machine.ended()
  }

  /** Something other than its own limit has aborted the deadline, such as a signal or the deadline around it. */
  protected noteCancel(): void {
    if (this.machine.over) return
    this.machine.cut('timeout')
    this.work.leave()
    publish(this, channels.disconnect)
  }

  protected addFeatures(given: Settings): void {
    if (Diagnoser.isWanted(given) && !this.machine.find(Diagnoser)) this.machine.add(new Diagnoser(this))
  }
}
