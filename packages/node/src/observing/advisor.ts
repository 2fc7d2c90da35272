import type { CurfewEvent } from '@curfew/context'
import type { Duration } from '@curfew/core'
import { checkKeys, invalid } from '@curfew/core/internal'
import { isRouteKey, parseWait } from '@curfew/exchange'
import { formatMs, formatTable } from './format-table.ts'
import { listen } from './listen.ts'
import { Samples } from './samples.ts'

export interface AdvisorOptions {
  /** The suggested limit is p99 times this. Default 3. */
  factor?: number | undefined
  /** Fewer samples than this give no suggestion. Default 100. */
  minSamples?: number | undefined
  /** How many routes, how many jobs and how many hosts get a histogram. The rest share one. Default 500. */
  maxEntries?: number | undefined
}

/** What has been seen of one route, named job or upstream host. Times are in milliseconds, to within 1%. */
export interface Advice {
  kind: CurfewEvent['kind']
  /** Method and route pattern, the job's name, or the host. */
  name: string
  samples: number
  /** From 0 to 1. With `enforce: false`, the part that would have timed out. */
  timeoutRate: number
  /** The part of all its requests that `shed` refused, from 0 to 1. Those are no samples. */
  shedRate: number
  p50: number
  p95: number
  p99: number
  /** Undefined when `caveat` says why. */
  suggested: number | undefined
  caveat: 'too few samples' | 'timeouts hide the true p99' | 'disconnects hide the true p99' | undefined
}

export interface Advisor {
  report(): Advice[]
  /** The suggested limits, in ms, as a table for the `routes` option. A route with no suggestion is left out. */
  limits(options?: { atLeast?: Duration | undefined }): Record<string, number>
  /** The report as a table. */
  toString(): string
  /** Stops listening. What has been seen stays. */
  close(): void
}

/** Listens to every request, named job and call in this process until closed, and suggests a limit for each. */
export function createAdvisor(options: AdvisorOptions = {}): Advisor {
  checkKeys('options', options, ['factor', 'minSamples', 'maxEntries'])
  const { factor = 3, minSamples = 100, maxEntries = 500 } = options
  for (const [name, value] of Object.entries({ factor, minSamples, maxEntries })) {
    if (!Number.isFinite(value) || value < 1) throw invalid(name, value, 'a number of 1 or more')
  }
  const entries = {
    request: new Map<string, Samples>(),
    job: new Map<string, Samples>(),
    call: new Map<string, Samples>(),
  }

  const samplesOf = (event: CurfewEvent): Samples => {
    const known = entries[event.kind]
    const wanted = nameOf(event)
    const name = known.has(wanted) || known.size < maxEntries ? wanted : '(others)'
    const samples = known.get(name) ?? new Samples()
    known.set(name, samples)
    return samples
  }
  const close = listen(samplesOf)

  const advise = (kind: Advice['kind'], [name, seen]: [string, Samples]): Advice => {
    const { count: samples, timeouts, refusals, unfinished, hiddenBy } = seen
    const timeoutRate = timeouts && Math.min(1, timeouts / (samples + unfinished))
    const shedRate = refusals && Math.min(1, refusals / seen.arrivals)
    const caveat = samples < minSamples ? 'too few samples' : hiddenBy && (`${hiddenBy} hide the true p99` as const)
    const [p50, p95, p99] = [seen.at(50), seen.at(95), seen.at(99)]
    const suggested = caveat ? undefined : Math.ceil(p99 * factor)
    return { kind, name, samples, timeoutRate, shedRate, p50, p95, p99, suggested, caveat }
  }
  const report = (): Advice[] =>
    (['request', 'job', 'call'] as const).flatMap((kind) =>
      [...entries[kind]].sort(([a], [b]) => a.localeCompare(b)).map((entry) => advise(kind, entry)),
    )

  return {
    report,
    toString: () =>
      formatTable([
        ['route or host', 'samples', 'p50', 'p95', 'p99', 'timeouts', 'shed', 'suggested'],
        ...report().map(toRow),
      ]),
    limits(limitOptions = {}) {
      checkKeys('options', limitOptions, ['atLeast'])
      const least = parseWait(limitOptions.atLeast ?? 0, 'atLeast')
      const routes = report().filter(({ kind, name, suggested }) => kind === 'request' && suggested && isRouteKey(name))
      return Object.fromEntries(routes.map(({ name, suggested = 0 }) => [name, Math.max(suggested, least)]))
    },
    close,
  }
}

function nameOf({ kind, method, route, host }: CurfewEvent): string {
  if (kind === 'call') return host ?? '(no host)'
  return kind === 'job' ? (route ?? '(no name)') : `${method} ${route ?? '(no route)'}`
}

function toRow({ kind, name, samples, p50, p95, p99, timeoutRate, shedRate, suggested, caveat }: Advice): string[] {
  const rates = [timeoutRate, shedRate].map((rate) => `${(rate * 100).toFixed(1)}%`)
  return [
    kind === 'job' ? `job ${name}` : name,
    String(samples),
    ...[p50, p95, p99].map(formatMs),
    ...rates,
    caveat ?? formatMs(suggested ?? Infinity),
  ]
}
