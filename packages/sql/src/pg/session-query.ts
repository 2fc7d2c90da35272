const LOCKS = "SELECT FROM pg_catalog.pg_locks WHERE locktype = 'advisory' AND pid = pg_catalog.pg_backend_pid()"

/** PgBouncer sets these two for its clients. */
const KEPT = ['application_name', 'client_encoding']

/**
 * A query that gives a row for each thing that a session holds, other than the settings that are `kept`. Advisory locks
 * outlast a rollback, and settings do not. So without `settings`, those that the session has are from its set-up, and are
 * meant to stay.
 */
export function sessionQuery(settings: boolean, kept: readonly string[] = []): string {
  const names = [...KEPT, ...kept].map((name) => `'${name}'`).join(', ')
  const all = [
    LOCKS,
    'SELECT WHERE current_user <> session_user',
    `SELECT FROM pg_catalog.pg_settings WHERE source = 'session' AND name NOT IN (${names})`,
    'SELECT FROM pg_catalog.pg_listening_channels()',
  ]
  return `/* curfew: is the session clean? */ ${settings ? all.join(' UNION ALL ') : LOCKS}`
}
