// @sap/cds ships no types. This is the public part of it that the plugin uses.
declare module '@sap/cds' {
  import type { IncomingMessage, ServerResponse } from 'node:http'
  import type { Server } from 'node:net'

  /** A service, entity, action or any other part of a model. Its annotations are keys that start with `@`. */
  export interface Definition {
    [annotation: `@${string}`]: unknown
    name: string
    kind?: string
    type?: unknown
    /** The entity that an association leads to. */
    target?: string
    is2many?: boolean
    projection?: unknown
    includes?: unknown
    elements?: Record<string, Definition>
    params?: Record<string, Definition>
    actions?: Record<string, Definition>
  }

  export interface Model {
    definitions: Record<string, Definition>
  }

  export interface EventContext {
    /** The transaction's root context. */
    context: EventContext
    tx?: Service
    http?: { req: IncomingMessage; res: ServerResponse }
    deadline?: unknown
    on(event: 'done', listener: () => void): void
  }

  export interface Request extends EventContext {
    event?: string
    method?: string
    query?: unknown
    target?: Definition
    results?: unknown
    /** Express's request, or that of one part of a batch. Only protocol adapters set it. */
    req?: object
  }

  /** A transaction is an object that inherits from its service, and has a `context`. */
  export interface Service {
    context?: EventContext
    name: string
    options?: { credentials?: { url?: string; host?: string; hostname?: string; port?: number }; client?: object }
    actions?: Record<string, Definition>
    definition?: Definition
    model?: Model
    isDatabaseService?: boolean
    isExternal?: boolean
    dispatch(this: Service, req: Request): Promise<unknown>
    handle(this: Service, req: Request): Promise<unknown>
    run(this: Service, ...args: unknown[]): unknown
    tx(this: Service, ...args: unknown[]): unknown
  }

  const cds: {
    version: string
    env: { curfew?: unknown }
    context?: EventContext
    db?: Service
    services: Record<string, unknown>
    ApplicationService: new () => Service
    connect: { to(...args: unknown[]): unknown }
    EventContext: { prototype: EventContext }
    Request: { prototype: Record<'notify' | 'info' | 'warn', (this: Request, ...args: unknown[]) => unknown> }
    Service: { prototype: Service }
    middlewares: { after: unknown[]; add(middleware: unknown, position: { at: number }): void }
    on(event: 'serving' | 'connect', listener: (service: Service) => void): void
    on(event: 'listening', listener: (details: { server: Server }) => void): void
    listeners(event: string): ((error: unknown) => unknown)[]
    serve(...args: unknown[]): PromiseLike<unknown>
    spawn(...args: unknown[]): unknown
    unqueued(service: Service): Service
  }
  export default cds
}
