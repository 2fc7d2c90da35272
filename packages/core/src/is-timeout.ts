import { causesOf } from './causes.ts'

const NAMES = new Set<unknown>([
  'TimeoutError',
  'KnexTimeoutError',
  'SequelizeTimeoutError',
  'SequelizeConnectionAcquireTimeoutError',
  'SequelizeConnectionTimedOutError',
])

/** OpenAI's SDK and node-redis give these classes no `name` of their own, and not always a `cause`. */
const CLASSES = new Set<unknown>([
  'APIConnectionTimeoutError',
  'CommandTimeoutDuringMaintenanceError',
  'CommandTimeoutReadDuringMaintenanceError',
  'TimeoutError',
  'TimeoutReadError',
])

const CODES = new Set<unknown>([
  'ETIMEDOUT',
  'ERR_HTTP_REQUEST_TIMEOUT',
  'ERR_SOCKET_CONNECTION_TIMEOUT',
  'ERR_SOCKET_TIMEOUT',
  'ERR_TLS_HANDSHAKE_TIMEOUT',
  'UND_ERR_BODY_TIMEOUT',
  'UND_ERR_CONNECT_TIMEOUT',
  'UND_ERR_HEADERS_TIMEOUT',
])

/** MySQL's and MariaDB's statement timeouts, and their wait for a lock. mysql2 has no name for MariaDB's. */
const MYSQL_NUMBERS = new Set<unknown>([1205, 1969, 3024])

/** PostgreSQL gives these codes to a cancel and to `NOWAIT` too. Only the message tells a timeout from those. */
const POSTGRES_CODES = new Set<unknown>(['57014', '55P03'])

/** MongoDB's `MaxTimeMSExpired`. The error of a write has only the number. */
const MONGO_CODE = 50

/**
 * Whether `error`, or any `cause` behind it, is a timeout: Curfew's, `AbortSignal.timeout`'s, a socket's, fetch's,
 * Knex's, Sequelize's, an SDK's, a Redis client's for a command, or a database server's for a statement or a lock.
 */
export function isTimeout(error: unknown): boolean {
  return causesOf(error).some(
    (cause) => NAMES.has(cause.name) || CODES.has(cause.code) || isClientTimeout(cause) || isDatabaseTimeout(cause),
  )
}

/** ioredis fails a command with a plain `Error`. */
function isClientTimeout(error: { message?: unknown }): boolean {
  return CLASSES.has(error.constructor?.name) || error.message === 'Command timed out'
}

function isDatabaseTimeout(
  error: Partial<Record<'name' | 'code' | 'message' | 'errno' | 'sqlState', unknown>>,
): boolean {
  if (error.code === MONGO_CODE) return String(error.name).startsWith('Mongo')
  if (POSTGRES_CODES.has(error.code)) return /timeout/i.test(String(error.message))
  return error.sqlState !== undefined && MYSQL_NUMBERS.has(error.errno)
}
