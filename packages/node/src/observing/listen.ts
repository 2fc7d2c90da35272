import { type CurfewEvent, channels } from '@curfew/context'
import type { Samples } from './samples.ts'

/** Adds each request and call to the samples that `samplesOf` gives for its event. Returns the unsubscribe. */
export function listen(samplesOf: (event: CurfewEvent) => Samples): () => void {
  /** Requests that have more events to come: `counted` ones have their sample, and the others are unfinished there. */
  const seen = new WeakMap<object, Samples | 'counted'>()

  const note = ({ request }: CurfewEvent, state: Samples | 'counted'): void => {
    if (!request || seen.has(request)) return
    seen.set(request, state)
    if (state !== 'counted') state.unfinished++
  }

  /** A request has shown how long it needs. */
  const add = (event: CurfewEvent, ms: number): void => {
    const state = seen.get(event.request as object)
    if (state === 'counted') return
    if (state) state.unfinished--
    samplesOf(event).add(ms)
  }

  const listeners: Record<'finish' | 'timeout' | 'disconnect' | 'shed', (event: CurfewEvent) => void> = {
    finish: (event) => add(event, event.elapsed),
    timeout(event) {
      // These say nothing of how long a handler needs.
      if (/^(stream\.|upload\.|shutdown)/.test(event.phase ?? '')) return
      const samples = samplesOf(event)
      samples.timeouts++
      if (event.enforced === false) note(event, samples)
      else samples.addCutShort(event.elapsed)
    },
    disconnect(event) {
      if (event.begunAfter !== undefined) {
        add(event, event.begunAfter)
        seen.set(event.request as object, 'counted')
      } else if (event.enforced === false) note(event, samplesOf(event))
      else samplesOf(event).addDeparture(event.elapsed)
    },
    shed: (event) => samplesOf(event).addRefusal(event.enforced !== false),
  }
  const all = Object.entries(listeners) as [keyof typeof listeners, (message: unknown) => void][]
  for (const [name, listener] of all) channels[name].subscribe(listener)
  return () => {
    for (const [name, listener] of all) channels[name].unsubscribe(listener)
  }
}
