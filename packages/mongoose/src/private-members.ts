// What this package uses of Mongoose and of the MongoDB driver beneath it. A member with a comment is private.
// Mongoose's middleware runs before the wait for a connection and does not see commits, and the driver's `signal` closes
// the socket, so no public hook will do.

export interface Mongoose {
  readonly version: string
  readonly connections: Connection[]
  /** Tells of a new connection before it is opened. */
  readonly events: { on(event: 'createConnection', listener: (connection: Connection) => void): unknown }
}

export interface Connection {
  readonly base: Mongoose
  readonly collections: Record<string, Collection | undefined>
  /** These two link a connection with those that `useDb` has made from it, which share its client. */
  readonly _parent?: Connection
  readonly otherDbs: Connection[]
  getClient(): Client | null | undefined
  openUri(...args: unknown[]): unknown
  collection(...args: unknown[]): Collection
  transaction(fn: (session: Session) => unknown, options?: unknown): Promise<unknown>
  useDb(...args: unknown[]): Connection
  on(event: 'connected', listener: () => void): unknown
  on(event: 'buffer', listener: (event: { collectionName: string }) => void): unknown
}

type Buffered = [method: string | ((...args: unknown[]) => unknown), args?: unknown[]]

export interface Collection {
  bulkWrite(...args: unknown[]): unknown
  insertMany(...args: unknown[]): unknown
  /** These three keep the operations that are made before the connection opens, and start them when it does. */
  queue: Buffered[]
  addQueue(...entry: Buffered): unknown
  doQueue(): unknown
}

export interface Client {
  readonly options: { readonly srvHost?: string; readonly hosts: readonly unknown[] }
  /** Every operation passes through it. */
  readonly topology?: Topology
  startSession(options?: unknown): Session
}

export interface Topology {
  /** Holds an operation for as long as no server suits it. It is also the one place that sees every server. */
  selectServer(selector: unknown, options: { operationName: string; session?: Session }): Promise<Server>
  /** Tells whether `selectServer` has to wait. */
  readonly waitQueue: { readonly length: number }
}

export interface Server {
  readonly description: { readonly address: string }
  /** Waits for a connection, sends one command on it, and returns the connection to the pool when the reply has come. */
  command(command: Command, timeoutContext: unknown): Promise<unknown>
  readonly pool: Pool
}

export interface Pool {
  /** These two tell whether a command has to wait for a connection. */
  readonly availableConnectionCount: number
  readonly waitQueueSize: number
  /** Opens a connection with the app's credentials, even if the pool is full, and does not put it into the pool. */
  createConnection(done: (error: Error | undefined, socket?: Socket) => void): void
  destroyConnection(socket: Socket, reason: 'idle'): void
  /** Serves the commands that have had to wait while `createConnection` was at work. */
  processWaitQueue(): void
}

/** The driver's connection to one server. */
export interface Socket {
  command(namespace: unknown, command: object, options: object): Promise<unknown>
  /** Closes it, and fails its command with `error`. Unlike `destroy`, this does not make the driver clear the pool. */
  onError(error: Error): void
}

/** The driver calls this an operation. */
export interface Command {
  /** The name on the wire, or `runCommand`, in which case the name is the first key of `command`. */
  readonly commandName: string
  readonly command?: object
  /** Whether an aggregation has `$out` or `$merge`. */
  readonly hasWriteStage?: boolean
  readonly ns: unknown
  /** The driver has started one if the app has given none. */
  readonly session: Session
  /** `Server.command` gives `signal` to the pool before it returns. */
  options: { readonly signal?: AbortSignal; readonly tailable?: boolean }
  /** Called when the command has its connection. If this throws, nothing is sent and the pool gets the connection back. */
  buildCommand(socket: Socket, session: Session): unknown
}

export interface Session {
  readonly explicit: boolean
  readonly hasEnded: boolean
  /** The driver does not use the `id` of a dirty session for another one. */
  readonly serverSession: { readonly id: unknown; isDirty: boolean }
  /** The cursor for which the driver has started this session, if any. */
  readonly owner?: { readonly cursorOptions?: { readonly tailable?: boolean } }
  inTransaction(): boolean
  startTransaction(options?: unknown): void
  commitTransaction(options?: unknown): Promise<unknown>
  abortTransaction(options?: unknown): Promise<unknown>
  withTransaction(...args: unknown[]): Promise<unknown>
  once(event: 'ended', listener: () => void): unknown
}
