import type { EventEmitter } from 'node:events'
import type { ServerResponse } from 'node:http'

// `source.pipe(res)` does not listen for the source's errors. A source that obeys the signal, such as an S3 download,
// fails at the abort, often with an error that has no trace of the reason. That would end the process.

type Source = EventEmitter & { destroyed?: boolean }
type OnError = (error: unknown) => void

const SOURCES: unique symbol = Symbol('curfew.sources')
const ON_ERROR: unique symbol = Symbol('curfew.onSourceError')
type Piped = ServerResponse & { [SOURCES]?: Source[]; [ON_ERROR]?: OnError }

/** A source may feed any number of responses in its life, so it gets one listener, which reports to the latest. */
const reporters = new WeakMap<Source, OnError>()

/** Notes each stream that is piped into `res`, since Node keeps no list of them. A mock may have no events. */
export function noteSources(res: ServerResponse): void {
  res.on?.('pipe', noteSource)
}

export function hasSources(res: Piped): boolean {
  return res[SOURCES] !== undefined
}

/** Call it before the abort. From now on, an error of a piped stream that has no other listener goes to `onError`. */
export function catchSourceErrors(res: Piped, onError: OnError): void {
  res[ON_ERROR] = onError
  for (const source of res[SOURCES] ?? []) catchErrors(source, onError)
}

export function noteSource(this: Piped, source: Source): void {
  if (this[ON_ERROR]) catchErrors(source, this[ON_ERROR])
  else this[SOURCES] = [...(this[SOURCES] ?? []).filter((each) => !each.destroyed && each !== source), source]
}

function catchErrors(source: Source, onError: OnError): void {
  // In front, so that it runs before a `once` listener has removed itself.
  if (!reporters.has(source)) source.prependListener?.('error', report)
  reporters.set(source, onError)
}

function report(this: Source, error: unknown): void {
  if (this.listenerCount('error') === 1) reporters.get(this)?.(error)
}
