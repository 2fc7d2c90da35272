const LOCKS = "SELECT FROM pg_catalog.pg_locks WHERE locktype = 'advisory' AND pid = pg_catalog.pg_backend_pid()"

const SETTINGS = [
  'SELECT WHERE current_user <> session_user',
  // PgBouncer sets these two for its clients.
  "SELECT FROM pg_catalog.pg_settings WHERE source = 'session' AND name NOT IN ('application_name', 'client_encoding')",
  'SELECT FROM pg_catalog.pg_listening_channels()',
]

/**
 * A query that gives a row for each thing that a session holds. Advisory locks outlast a rollback, and settings do not.
 * So without `settings`, those that the session has are from its set-up, and are meant to stay.
 */
export function sessionQuery(settings: boolean): string {
  return `/* curfew: is the session clean? */ ${settings ? [LOCKS, ...SETTINGS].join(' UNION ALL ') : LOCKS}`
}
