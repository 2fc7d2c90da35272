import { type CurfewEvent, channels } from '@curfew/context'
import { checkKeys } from '@curfew/core/internal'
import { type MeterProvider, metrics } from '@opentelemetry/api'
import { countEvents, type Listeners } from './metrics.ts'
import { markSpans } from './spans.ts'

export interface InstrumentOptions {
  /** Default: the global one, at the time of the first event. */
  meterProvider?: MeterProvider | undefined
}

let undo: (() => void) | undefined

/**
 * Records Curfew's events as metrics, and on each request's server span. Returns the function that stops it. A second
 * call takes the place of the first.
 */
export function instrument(options: InstrumentOptions = {}): () => void {
  checkKeys('options', options, ['meterProvider'])
  undo?.()
  let counters: Listeners | undefined
  const stops = (['timeout', 'shed', 'disconnect', 'finish', 'settled', 'unsent', 'ignored'] as const).map((name) => {
    const listener = (message: unknown): void => {
      // A meter that is made before the SDK has started would record nothing, for good.
      counters ??= countEvents((options.meterProvider ?? metrics).getMeter('curfew'))
      counters[name]?.(message as CurfewEvent)
      markSpans[name]?.(message as CurfewEvent)
    }
    channels[name].subscribe(listener)
    return () => channels[name].unsubscribe(listener)
  })
  undo = () => {
    for (const stop of stops) stop()
  }
  return undo
}
