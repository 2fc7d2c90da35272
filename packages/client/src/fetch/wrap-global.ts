import { AsyncLocalStorage } from 'node:async_hooks'

// If the global fetch is another function around Curfew's, such as a tracer's, Curfew learns that only from the first
// call that reaches the network. Until then it treats the calls of libraries as direct calls, and checks their options.

export type Input = string | URL | Request
type Fetch<Options = RequestInit> = (input: Input, options?: Options) => Promise<Response>

/** The global fetch when this module was loaded, which therefore cannot lead back here. */
const original: Fetch = globalThis.fetch
/** For each of our wrappers, the global fetch when it was made. */
const beneath = new WeakMap<object, Fetch>()
/** The call that is on its way through a fetch that someone else has installed since. */
const passing = new AsyncLocalStorage<{ through: Fetch; url: string; over: boolean }>()

/**
 * Returns a function that runs `send` with the fetch to use. That is the global one at the time of the call, so that
 * mocks and tracers installed later see it. The result may itself become the global fetch, bare or inside other
 * wrappers, and then uses the one that it replaced. `isGlobal` says whether the global fetch is known to lead to it.
 */
export function wrapGlobal<Options extends RequestInit>(
  send: (fetch: Fetch, input: Input, options: Options | undefined, isGlobal: boolean) => Promise<Response>,
): Fetch<Options> {
  const replaced = currentGlobal()
  const leadsHere = new WeakSet<Fetch>()
  async function fetchWithTimeout(input: Input, options?: Options): Promise<Response> {
    const outer = passing.getStore()
    const nested = outer?.over === false
    if (nested && outer.url === urlOf(input)) {
      // The same call has come round again, and has its limit already.
      leadsHere.add(outer.through)
      return replaced(input, options)
    }
    const current = currentGlobal()
    const through = nested || leadsHere.has(current) ? replaced : current
    const isGlobal = globalThis.fetch === fetchWithTimeout || leadsHere.has(current)
    return send(through === original ? through : (...args) => pass(through, ...args), input, options, isGlobal)
  }
  beneath.set(fetchWithTimeout, replaced)
  return fetchWithTimeout
}

async function pass(through: Fetch, input: Input, init?: RequestInit): Promise<Response> {
  const call = { through, url: urlOf(input), over: false }
  try {
    return await passing.run(call, through, input, init)
  } finally {
    // Timers and queues keep an async context for longer than the call.
    call.over = true
  }
}

/** One of our own is passed over, so that its defaults do not cut a call that has others. */
function currentGlobal(): Fetch {
  return beneath.get(globalThis.fetch) ?? globalThis.fetch
}

function urlOf(input: Input): string {
  const url = input instanceof Request ? input.url : String(input)
  return URL.canParse(url) ? new URL(url).href : url
}
