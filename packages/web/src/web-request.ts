import { AsyncLocalStorage } from 'node:async_hooks'
import { hasSubscribers } from '@curfew/context'
import { BodyProgress } from '@curfew/core/internal'
import type { Machine } from '@curfew/exchange'
import type { WebAdapter } from './host.ts'
import type { NodeEnv } from './node-server.ts'

/** What features and events read of a request on a fetch-style server. */
export abstract class WebRequest {
  readonly request: Request
  readonly adapter: WebAdapter
  abstract readonly machine: Machine
  abstract readonly node: NodeEnv | undefined
  readonly #inContext: ((fn: () => void) => void) | undefined

  constructor(request: Request, adapter: WebAdapter) {
    this.request = request
    this.adapter = adapter
    if (hasSubscribers()) this.#inContext = AsyncLocalStorage.snapshot()
  }

  get method(): string {
    return this.request.method
  }

  get path(): string {
    const { url } = this.request
    return url.slice(url.indexOf('/', 'https://'.length))
  }

  get hasBody(): boolean {
    return this.method !== 'GET' && this.method !== 'HEAD' && this.header('content-length') !== '0'
  }

  get hasUnreadBody(): boolean {
    return Boolean(this.node?.incoming.readableLength)
  }

  get wantsUpgrade(): boolean {
    return (this.header('upgrade') ?? 'h2c') !== 'h2c'
  }

  get subject(): unknown {
    return this.adapter.subject
  }

  header(name: string): string | undefined {
    return this.request.headers.get(name) ?? undefined
  }

  hasResponseHeader(name: string): boolean {
    return this.adapter.headers?.().has(name) === true
  }

  routePattern(): string | undefined {
    if (this.adapter.routePattern) return this.adapter.routePattern()
    const { routes } = this.machine.settings
    return routes ? routes.patternFor(this.method, this.path) : undefined
  }

  inContext(fn: () => void): void {
    if (this.#inContext) this.#inContext(fn)
    else fn()
  }

  warn(line: string): void {
    console.warn('%s', line)
  }

  log(error: unknown): void {
    console.error(error)
  }

  /** Only Node shows a body's arrival without its being read. */
  awaitBody(onEnd: () => void): boolean {
    const incoming = this.hasBody ? this.node?.incoming : undefined
    return incoming?.complete === false && Boolean(new BodyProgress(incoming, onEnd))
  }
}
