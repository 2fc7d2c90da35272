import { causesOf } from './causes.ts'

const NAMES = new Set<unknown>([
  'TimeoutError',
  'KnexTimeoutError',
  'SequelizeTimeoutError',
  'SequelizeConnectionAcquireTimeoutError',
  'SequelizeConnectionTimedOutError',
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

/**
 * Whether `error`, or any `cause` behind it, is a timeout: Curfew's, `AbortSignal.timeout`'s, a socket's, fetch's,
 * Knex's, Sequelize's, an SDK's, or a database server's for a statement or a lock.
 */
export function isTimeout(error: unknown): boolean {
  return causesOf(error).some(
    (cause) => NAMES.has(cause.name) || CODES.has(cause.code) || isSdkTimeout(cause) || isDatabaseTimeout(cause),
  )
}

/** OpenAI's SDK gives this class no `name` of its own, and not always a `cause`. */
function isSdkTimeout(error: object): boolean {
  return error.constructor?.name === 'APIConnectionTimeoutError'
}

function isDatabaseTimeout(error: { code?: unknown; message?: unknown; errno?: unknown; sqlState?: unknown }): boolean {
  if (POSTGRES_CODES.has(error.code)) return /timeout/i.test(String(error.message))
  return error.sqlState !== undefined && MYSQL_NUMBERS.has(error.errno)
}
