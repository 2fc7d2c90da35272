import { type Deadline, type Duration, parseDuration } from '@curfew/core'
import { invalid, logError, logLine, readOptions } from '@curfew/core/internal'
import { type Late, parseOption, parseWait, type Settings } from '@curfew/exchange'
import { isInRehearsal } from '../ambient/owner.ts'
import { holdShutdown } from '../scope/drain-link.ts'
import type { JobReporting } from '../scope/job-scope.ts'
import { Job, type JobTerms, type Work } from './job.ts'

export interface JobOptions {
  /** The limit, or `false` for none. */
  timeout: Duration | false
  /** Ends the job too, as the queue's own cancel or a shutdown does. */
  signal?: AbortSignal | undefined
  /** With a name, the job publishes the events that a request does. Give the kind of job, and never its id. */
  name?: string | undefined
  /** After the abort, how long to wait for the work to stop before rejecting, so that a retry does not overlap it. */
  cleanUp?: Duration | undefined
  /** Logs what the job was waiting for when its limit passed. With `stacks`, also where the app began each wait. */
  diagnose?: boolean | { stacks?: boolean | undefined } | undefined
  /** `false` is a dry run: the events tell that the limit has passed, and the job runs on. */
  enforce?: boolean | undefined
  /** Told of an error that the work fails with after the abort. By default it is logged. */
  onLate?: ((late: Late) => unknown) | false | undefined
}

const OPTIONS = ['timeout', 'signal', 'name', 'cleanUp', 'diagnose', 'enforce', 'onLate']

const UNNAMED: JobTerms = {
  subject: undefined,
  log: logError,
  warn: logLine,
}
const SHIELD: JobTerms = { ...UNNAMED, isShield: true }

/**
 * Runs `fn` under a deadline that ends after the limit, or with the ambient one. That is the ambient deadline inside
 * `fn`, also while a thenable that it returns is awaited. Rejects as soon as the deadline ends, or with `cleanUp` once the
 * work has stopped.
 */
export function runWithTimeout<T>(limit: Duration | JobOptions, fn: Work<T>): Promise<T>
export function runWithTimeout<T>(limit: Duration | JobOptions, fn: Work<T>, extra?: unknown): Promise<T> {
  try {
    checkWork(fn)
    if (extra !== undefined) {
      throw invalid('argument after fn', extra, "none; give the options first, such as { timeout: '5s', signal }")
    }
    const job = typeof limit === 'object' && limit !== null ? jobWith(limit) : new Job(UNNAMED, settingsFor(limit))
    return job.start(fn)
  } catch (error) {
    return Promise.reject(error)
  }
}

/**
 * Runs `fn` apart from the ambient deadline, so that neither a timeout nor a client that disconnects cancels it. It has a
 * deadline of its own, as in `runWithTimeout`, which without `limit` never ends.
 */
export async function shield<T>(fn: Work<T>, limit: Duration = Infinity): Promise<T> {
  checkWork(fn)
  const job = new Job(SHIELD, settingsFor(limit))
  const letGo = holdShutdown()
  try {
    return await job.start(fn)
  } finally {
    letGo()
  }
}

/** A job whose limit has started. Call one of its two methods at once. */
export interface StartedJob {
  readonly deadline: Deadline
  /** Runs `fn` as `runWithTimeout` does. */
  start<T>(fn: Work<T>): Promise<T>
  /** Calls `fn` even if the deadline has aborted. A result that is no promise ends the job, and is returned as it is. */
  call(fn: Work<unknown>): unknown
}

/** For an adapter whose framework has jobs of its own. Inside a dry run the job is one too, unless `settings` say otherwise. */
export function startJob(reporting: JobReporting, settings: Settings): StartedJob {
  const { timeout, onLate, diagnose, ignoreAbortErrors, enforce = !isInRehearsal() } = settings
  return new Job(reporting, { timeout, onLate, diagnose, ignoreAbortErrors, enforce, ambient: true })
}

function settingsFor(limit: Duration): Settings {
  return { timeout: parseDuration(limit), ambient: true }
}

function jobWith(options: JobOptions): Job {
  const { timeout, signal, name, cleanUp = 0, diagnose, enforce, onLate } = readOptions('options', options, OPTIONS)
  if (signal != null && typeof signal.addEventListener !== 'function') throw invalid('signal', signal, 'an AbortSignal')
  if (name !== undefined && typeof name !== 'string') throw invalid('name', name, "a string, such as 'send invoice'")
  return new Job(
    { ...UNNAMED, name, signal, cleanUp: parseWait(cleanUp, 'cleanUp') },
    {
      timeout: timeout === false ? Infinity : parseDuration(timeout, 'timeout'),
      ambient: true,
      diagnose: parseOption('diagnose', diagnose),
      enforce: parseOption('enforce', enforce),
      onLate: parseOption('onLate', onLate),
    },
  )
}

function checkWork(fn: unknown): void {
  // A promise would be under way already, under the deadline that was ambient when it began.
  if (typeof fn !== 'function') throw invalid('fn', fn, 'a function that starts the work')
}
