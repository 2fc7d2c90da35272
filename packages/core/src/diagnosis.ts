/**
 * - `sql`, `redis`, `mongo`: a statement or command. `sql.connect`: the wait for a pool's connection.
 * - `http`: an outgoing call. `process`: a child process. `custom`: what was given to `deadline.track`.
 * - `body`: the client is sending, or does not read the response. `loop`: this process was busy.
 */
export type WaitKind = 'sql' | 'sql.connect' | 'http' | 'redis' | 'mongo' | 'process' | 'body' | 'loop' | 'custom'

/** Something that a request has waited for. */
export interface Wait {
  kind: WaitKind
  /** A host and port, or a name. Never SQL, values, a path or a query string. */
  target: string
  /** In milliseconds. */
  elapsed: number
  /** With `diagnose: { stacks: true }`, the file and line of the app that began it. */
  callSite?: string
}

/** Where a request's time had gone when its limit passed. Its string is one line for a log. */
export interface Diagnosis {
  /** What had not ended, the longest first. */
  readonly waitingOn: readonly Wait[]
  /** What had ended, added up by kind and target, the largest first. */
  readonly spent: readonly (Wait & { count: number })[]
  toString(): string
}
