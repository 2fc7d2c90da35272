import type { Duration } from '@curfew/core'
import { checkKeys, invalid, parseLimit, unsupported } from '@curfew/core/internal'
import { limitConnection } from './limit-connection.ts'
import type { Limits } from './operation.ts'
import type { Connection, Mongoose } from './private-members.ts'

export interface MongooseTimeoutOptions {
  /** The limit for one command with its wait for a connection, and for the wait for a server. Default: none. */
  timeout?: Duration | false | undefined
}

const LIMITS = Symbol.for('curfew.mongoose.limits')

/**
 * Makes Mongoose, or one of its connections, obey the ambient deadline: a running operation is stopped on the server, a
 * later one is not sent, and an open transaction is aborted. Changes `target` and returns it. A second call only sets the
 * options that it names.
 */
export function withTimeouts<Target extends { model: unknown; startSession: unknown }>(
  target: Target,
  options: MongooseTimeoutOptions = {},
): Target {
  // `import * as mongoose` gives a copy of the module's members.
  const given = ((target as { default?: unknown } | undefined)?.default ?? target) as Partial<Mongoose & Connection>
  const connection = typeof given?.useDb === 'function' ? (given as Connection) : undefined
  const mongoose = connection?.base ?? (given as Mongoose | undefined)
  if (!Array.isArray(mongoose?.connections)) {
    // Not the value itself, which may hold a password.
    throw invalid('target', (target as object | undefined)?.constructor?.name, 'mongoose, or one of its connections')
  }
  if (!/^(8\.(19|[2-9]\d)|9)\./.test(mongoose.version)) throw unsupported('mongoose', '8.19 to 9', mongoose.version)
  checkKeys('options', options, ['timeout'])
  const timeout = options.timeout === undefined ? undefined : parseLimit(options.timeout, 'timeout')

  for (const each of connection ? [connection] : mongoose.connections) wrap(each, timeout)
  if (!connection) {
    setLimits(mongoose, timeout, (limits) =>
      mongoose.events.on('createConnection', (each) => wrap(each, limits.timeout)),
    )
  }
  return target
}

function wrap(connection: Connection, timeout: number | undefined): void {
  if (connection._parent) wrap(connection._parent, timeout)
  else setLimits(connection, timeout, (limits) => limitConnection(connection, limits))
}

/** Calls `install` unless `target` has been wrapped before, by any copy of Curfew. Then only its limits change. */
function setLimits(target: object, timeout: number | undefined, install: (limits: Limits) => void): void {
  const known = (target as { [LIMITS]?: Limits })[LIMITS]
  const limits = known ?? { timeout: Infinity }
  limits.timeout = timeout ?? limits.timeout
  if (known) return
  Object.defineProperty(target, LIMITS, { value: limits })
  install(limits)
}
