import type { Feature, State } from '@curfew/exchange'
import type { WebHost } from './host.ts'
import { printsAsBlob } from './private-members.ts'

const bun = (globalThis as { Bun?: { inspect(value: unknown): string } }).Bun

/** Just under the shortest `idleTimeout` that Bun takes, in milliseconds. */
const LIFT_AFTER = 900
/** The longest `idleTimeout` that Bun takes, in seconds. */
const LONGEST = 255

interface Server {
  timeout(request: Request, seconds: number): void
}

/**
 * Bun resets a request that has been quiet for its `idleTimeout`, whatever the request's limit. Turning that off lasts for
 * the life of the connection, and Bun does not tell the value to put back. So it is turned off only for a request that
 * needs it, and that request's connection is then closed by other means.
 */
export class IdleLimit implements Feature {
  readonly #host: WebHost
  readonly #server: Server
  readonly #timer: ReturnType<typeof setTimeout>
  #isLifted = false

  /** Adds one to the request's machine, if the server is Bun's. Hono's apps may nest the server in their `env`. */
  static addTo(host: WebHost): IdleLimit | undefined {
    if (!bun) return undefined
    return host.tryTo(() => {
      const env = host.adapter.env as (Server & { server?: Server }) | undefined
      const server = env?.server ?? env
      return typeof server?.timeout === 'function' ? host.machine.add(new IdleLimit(host, server)) : undefined
    })
  }

  private constructor(host: WebHost, server: Server) {
    this.#host = host
    this.#server = server
    this.#timer = setTimeout(() => this.#lift(), LIFT_AFTER)
  }

  /** Gives what the server is to send for `response`. `seesEnd` says that the machine will hear of its body's end. */
  pass(response: Response, seesEnd: boolean): Response {
    if (!seesEnd) clearTimeout(this.#timer)
    try {
      if (mayBeRange(response, this.#host.request)) {
        this.onClose()
        return response
      }
      if (response.headers.get('content-type')?.startsWith('text/event-stream')) this.#lift()
      if (!this.#isLifted) return response
      // A copy, since the app may give one response to many requests.
      const closing = new Response(response.body, response)
      closing.headers.set('Connection', 'close')
      return closing
    } catch {
      // There is no response after an upgrade, and Bun reports any other that cannot be read.
      this.onClose()
      return response
    }
  }

  onState(state: State): void {
    if (state === 'cut') this.onClose()
  }

  /** The headers may have been sent before the limit was lifted. No server's own `idleTimeout` is longer than this one. */
  onClose(): void {
    clearTimeout(this.#timer)
    if (this.#isLifted) this.#set(LONGEST)
  }

  #lift(): void {
    this.#isLifted = true
    this.#set(0)
  }

  #set(seconds: number): void {
    this.#host.tryTo(() => this.#server.timeout(this.#host.request, seconds))
  }
}

/** Bun turns a 200 with a slice of a file into a 206, but only if nothing has looked at that response's headers. */
function mayBeRange(response: Response, request: Request): boolean {
  return request.headers.has('range') && response.status === 200
}

/** The streams that stand for such bodies. A response that is rebuilt around one no longer shows what it holds. */
const nativeBodies = new WeakSet<object>()

/**
 * Whether Bun would send the body of `response` by itself, as it does a string, bytes or a file. Only then does it add a
 * `Content-Type` and serve a `Range`. Call it before anything reads `response.body`; the result then holds for copies too.
 */
export function hasNativeBody(response: Response, request: Request): boolean {
  if (!bun || !(response instanceof Response)) return false
  if (mayBeRange(response, request)) return true
  const isBlob = printsAsBlob(bun, response)
  const { body } = response
  if (body && isBlob) nativeBodies.add(body)
  return body !== null && nativeBodies.has(body)
}
