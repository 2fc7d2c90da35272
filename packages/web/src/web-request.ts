import { Scope } from '@curfew/context'
import { BodyProgress, callHook, logError, logLine } from '@curfew/core/internal'
import type { Settings } from '@curfew/exchange'
import type { WebAdapter } from './contract.ts'
import type { NodeEnv } from './node-server.ts'

/** What features and events read of a request on a fetch-style server. Timers call these members, so none of them throws. */
export abstract class WebRequest extends Scope {
  readonly request: Request
  readonly adapter: WebAdapter
  abstract readonly node: NodeEnv | undefined

  constructor(request: Request, adapter: WebAdapter, settings: Settings) {
    super(settings, adapter.subject)
    this.request = request
    this.adapter = adapter
  }

  get method(): string {
    return this.tryTo(() => this.request.method) ?? ''
  }

  get path(): string {
    const url = this.tryTo(() => this.request.url) ?? ''
    return url.slice(url.indexOf('/', 'https://'.length))
  }

  get hasBody(): boolean {
    return this.method !== 'GET' && this.method !== 'HEAD' && this.header('content-length') !== '0'
  }

  get hasUnreadBody(): boolean {
    return Boolean(this.tryTo(() => this.node?.incoming.readableLength))
  }

  get wantsUpgrade(): boolean {
    return (this.header('upgrade') ?? 'h2c') !== 'h2c'
  }

  get subject(): unknown {
    return this.adapter.subject
  }

  header(name: string): string | undefined {
    return this.tryTo(() => this.request.headers.get(name)) ?? undefined
  }

  hasResponseHeader(name: string): boolean {
    return this.tryTo(() => this.adapter.headers?.().has(name)) === true
  }

  responseHeaders(): Headers | undefined {
    return this.tryTo(() => this.adapter.headers && new Headers(this.adapter.headers()))
  }

  routePattern(): string | undefined {
    const { routes } = this.machine.settings
    const isListed = (pattern: string): boolean => (routes ? routes.has(this.method, pattern) : false)
    if (this.adapter.routePattern) return this.tryTo(() => this.adapter.routePattern?.(isListed))
    return routes ? routes.patternFor(this.method, this.path) : undefined
  }

  warn(line: string): void {
    logLine(line)
  }

  log(error: unknown): void {
    logError(error)
  }

  tryTo<T>(step: () => T): T | undefined {
    try {
      return step()
    } catch (error) {
      callHook(() => this.log(error))
      return undefined
    }
  }

  /** Only Node shows a body's arrival without its being read. */
  awaitBody(onEnd: () => void): boolean {
    const watch = (): unknown => this.node?.incoming.complete === false && new BodyProgress(this.node.incoming, onEnd)
    return this.hasBody && Boolean(this.tryTo(watch))
  }
}
