import { createHistogram, type RecordableHistogram } from 'node:perf_hooks'
import { type CurfewEvent, channels } from '@curfew/context'
import { checkKeys, invalid } from '@curfew/core/internal'
import { formatMs, formatTable } from './format-table.ts'

export interface AdvisorOptions {
  /** The suggested limit is p99 times this. Default 3. */
  factor?: number | undefined
  /** Fewer samples than this give no suggestion. Default 100. */
  minSamples?: number | undefined
  /** How many routes, and how many hosts, get a histogram. The rest share one. Default 500. */
  maxEntries?: number | undefined
}

/** What has been seen of one route or upstream host. Times are in milliseconds, to within 1%. */
export interface Advice {
  kind: CurfewEvent['kind']
  /** Method and route pattern, or the host. */
  name: string
  samples: number
  /** From 0 to 1. */
  timeoutRate: number
  /** The part of all its requests that `shed` refused, from 0 to 1. Those are no samples. */
  shedRate: number
  p50: number
  p95: number
  p99: number
  /** Undefined when `caveat` says why. */
  suggested: number | undefined
  caveat: 'too few samples' | 'timeouts hide the true p99' | undefined
}

export interface Advisor {
  report(): Advice[]
  /** The report as a table. */
  toString(): string
  /** Stops listening. What has been seen stays. */
  close(): void
}

type Entry = { histogram: RecordableHistogram; timeouts: number; refusals: number }

const DAY_IN_MICROSECONDS = 86_400e6

/** Listens to every request and call in this process until closed, and suggests a limit for each route and host. */
export function createAdvisor(options: AdvisorOptions = {}): Advisor {
  checkKeys('options', options, ['factor', 'minSamples', 'maxEntries'])
  const { factor = 3, minSamples = 100, maxEntries = 500 } = options
  for (const [name, value] of Object.entries({ factor, minSamples, maxEntries })) {
    if (!Number.isFinite(value) || value < 1) throw invalid(name, value, 'a number of 1 or more')
  }
  const entries = { request: new Map<string, Entry>(), call: new Map<string, Entry>() }

  const record = (message: unknown, channel: string | symbol): void => {
    const { kind, method, route, host, elapsed, phase } = message as CurfewEvent
    // These say nothing of how long a handler needs.
    if (phase?.startsWith('stream.') || phase?.startsWith('upload.')) return
    const known = entries[kind]
    const wanted = kind === 'call' ? (host ?? '(no host)') : `${method} ${route ?? '(no route)'}`
    const name = known.has(wanted) || known.size < maxEntries ? wanted : '(others)'
    const entry = known.get(name) ?? {
      histogram: createHistogram({ highest: DAY_IN_MICROSECONDS, figures: 2 }),
      timeouts: 0,
      refusals: 0,
    }
    known.set(name, entry)
    if (channel === channels.shed.name) {
      entry.refusals++
      return
    }
    // A timeout counts at its elapsed time, the least that it needed. Lower percentiles stay true that way.
    entry.histogram.record(Math.min(Math.max(1, Math.round(elapsed * 1000)), DAY_IN_MICROSECONDS))
    if (phase) entry.timeouts++
  }
  const sources = [channels.finish, channels.timeout, channels.shed]
  for (const source of sources) source.subscribe(record)

  const advise = (kind: Advice['kind'], [name, { histogram, timeouts, refusals }]: [string, Entry]): Advice => {
    const at = (percentile: number): number => histogram.percentile(percentile) / 1000
    const samples = histogram.count
    const timeoutRate = samples && timeouts / samples
    const shedRate = refusals / (samples + refusals)
    const hidden = timeoutRate >= 0.01 ? 'timeouts hide the true p99' : undefined
    const caveat = samples < minSamples ? 'too few samples' : hidden
    const suggested = caveat ? undefined : Math.ceil(at(99) * factor)
    return { kind, name, samples, timeoutRate, shedRate, p50: at(50), p95: at(95), p99: at(99), suggested, caveat }
  }
  const report = (): Advice[] =>
    (['request', 'call'] as const).flatMap((kind) =>
      [...entries[kind]].sort(([a], [b]) => a.localeCompare(b)).map((entry) => advise(kind, entry)),
    )

  return {
    report,
    toString: () =>
      formatTable([
        ['route or host', 'samples', 'p50', 'p95', 'p99', 'timeouts', 'shed', 'suggested'],
        ...report().map(toRow),
      ]),
    close() {
      for (const source of sources) source.unsubscribe(record)
    },
  }
}

function toRow({ name, samples, p50, p95, p99, timeoutRate, shedRate, suggested, caveat }: Advice): string[] {
  const rates = [timeoutRate, shedRate].map((rate) => `${(rate * 100).toFixed(1)}%`)
  return [name, String(samples), ...[p50, p95, p99].map(formatMs), ...rates, caveat ?? formatMs(suggested ?? Infinity)]
}
