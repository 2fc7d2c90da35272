// @sap/cds ships no types. This is the part of it that the plugin uses.
declare module '@sap/cds' {
  import type { IncomingMessage, ServerResponse } from 'node:http'

  export interface EventContext {
    /** The transaction's root context. */
    context: EventContext
    http?: { req: IncomingMessage; res: ServerResponse }
    on(event: 'commit', listener: () => void): void
  }

  export interface Service {
    handle(req: EventContext): Promise<unknown>
  }

  const cds: {
    env: { curfew?: unknown }
    EventContext: { prototype: EventContext }
    middlewares: { add(middleware: unknown, position: { at: number }): void }
    on(event: 'serving', listener: (service: Service) => void): void
  }
  export default cds
}
