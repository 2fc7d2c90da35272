// Reads SQL just far enough to choose what to do with it when a limit has passed.

export type Dialect = 'postgres' | 'mysql'

/**
 * Comments and quoted text, or the opening of those that take more than a pattern. MySQL runs what stands in a comment
 * that opens with `!`, so only the marks around that are dropped.
 */
const SKIPPED: Record<Dialect, RegExp> = {
  postgres: /--[^\n\r]*|\/\*|\be(?<quote>')|'[^']*'?|"[^"]*"?|(?<![\w$])(?<tag>\$(?:[^\s$\d][^\s$]*)?\$).*?\k<tag>/gis,
  mysql: /(?:--(?=\s)|#)[^\n]*|\/\*M?!\d*|\/\*.*?\*\/|\*\/|(?<quote>['"])|`[^`]*`?/gs,
}

const COMMIT: Record<Dialect, RegExp> = {
  postgres: /^(commit|end|prepare transaction)\b/,
  mysql: /^(commit|xa (commit|prepare))\b/,
}

/** Statements that read or write rows, or shape a transaction, and that by themselves leave nothing in a session. */
const ORDINARY =
  /^(\(|(select|insert|update|delete|replace|merge|with|values|table|show|explain|describe|copy|load (data|xml)|begin(?! not atomic)|start transaction|commit|end|rollback|abort|savepoint|release|set (local|transaction|constraints|statement))\b)/
const SETS_VARIABLE = /\bset_config ?\(|@[\w$.]* ?:=|\binto @/

/** MySQL commits an open transaction before most statements. These, and the ordinary ones, are known not to. */
const NO_IMPLICIT_COMMIT =
  /^(call|do|execute|prepare|deallocate|handler|use|xa|checksum|begin not atomic|(create|drop)( or replace)? temporary|set(?! (password|default role)\b|.*\bautocommit\b))\b/

const ROLLBACK =
  /^((rollback|abort)( work| transaction)?( and no chain)?( no release)?|rollback prepared|xa rollback.*)$/
const BEGIN = /^(begin(?! not atomic)|start transaction|set transaction)\b/
const SESSION =
  /^(set(?! (local|transaction|constraints|statement)\b)|reset|discard|use|unlock|unlisten|close|deallocate|drop)\b|\b(pg_advisory_unlock\w*|release_(lock|all_locks)|set_config) ?\(/

/** `WITH` and `EXPLAIN` can lead to a write, and count as reads only if they name none. */
const READ = /^[( ]*(select|values|table|show|describe|desc|with|explain|rollback|abort|xa rollback)\b/
const WRITE_WITHIN = /^[( ]*(with|explain)\b.*\b(insert|(?<!for |key )update|delete|merge)\b/

/** Whether `sql` may write, or belongs to a transaction that may. A function that a `SELECT` calls does not count. */
export function mayWrite(sql: unknown, dialect: Dialect): boolean {
  const statements = typeof sql === 'string' ? statementsOf(sql, dialect) : []
  return statements.length === 0 || statements.some((each) => !READ.test(each) || WRITE_WITHIN.test(each))
}

/** Whether `sql` commits, in any of its statements. */
export function commits(sql: string, dialect: Dialect, inTransaction: boolean): boolean {
  const statements = statementsOf(sql, dialect)
  if (statements.some((each) => COMMIT[dialect].test(each))) return true
  if (dialect !== 'mysql' || !(inTransaction || statements.some((each) => BEGIN.test(each)))) return false
  return statements.some((each) => !ORDINARY.test(each) && !NO_IMPLICIT_COMMIT.test(each))
}

/** Whether `sql` is known to leave nothing in its session, unless a function that it calls does. */
export function isOrdinary(sql: string, dialect: Dialect): boolean {
  return statementsOf(sql, dialect).every((each) => ORDINARY.test(each) && !SETS_VARIABLE.test(each))
}

/** As `onlyRollsBack`, but fast enough to ask of every query, and for any value that an app may give as SQL. */
export function isRollback(sql: unknown, dialect: Dialect): boolean {
  return typeof sql === 'string' && sql.length < 1000 && /rollback|abort/i.test(sql) && onlyRollsBack(sql, dialect)
}

/** Whether `sql` rolls a whole transaction back, and does nothing else. */
export function onlyRollsBack(sql: string, dialect: Dialect): boolean {
  return isOnly(ROLLBACK, statementsOf(sql, dialect))
}

/** Whether `sql` begins a transaction, and does nothing else. */
export function onlyBegins(sql: string, dialect: Dialect): boolean {
  return isOnly(BEGIN, statementsOf(sql, dialect))
}

/** Whether a PostgreSQL session is in a transaction after `sql`, given whether it `wasOpen`. Fast for most statements. */
export function leavesTransactionOpen(sql: string, wasOpen: boolean): boolean {
  if (!wasOpen && !/begin|start/i.test(sql)) return false
  const ends = (each: string): boolean => COMMIT.postgres.test(each) || ROLLBACK.test(each)
  return statementsOf(sql, 'postgres').reduce((open, each) => BEGIN.test(each) || (open && !ends(each)), wasOpen)
}

/** Whether the session may be unfit for another borrower if `sql` does not run, as when it frees a lock or a role. */
export function tidiesSession(sql: string, dialect: Dialect): boolean {
  return statementsOf(sql, dialect).some((each) => SESSION.test(each))
}

function isOnly(pattern: RegExp, statements: string[]): boolean {
  return statements.length > 0 && statements.every((each) => pattern.test(each))
}

/** Each statement in lower case, with single spaces, and without comments or quoted text. */
function statementsOf(sql: string, dialect: Dialect): string[] {
  const skipped = SKIPPED[dialect]
  let bare = ''
  let from = 0
  for (let found = skipped.exec(sql); found; found = skipped.exec(sql)) {
    bare += `${sql.slice(from, found.index)} `
    if (found[0] === '/*') skipped.lastIndex = endOfComment(sql, skipped.lastIndex)
    else if (found.groups?.quote) skipped.lastIndex = endOfText(sql, skipped.lastIndex, found.groups.quote)
    from = skipped.lastIndex
  }
  return (bare + sql.slice(from))
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .split(';')
    .map((each) => each.trim())
    .filter(Boolean)
}

/** PostgreSQL's comments nest. */
function endOfComment(sql: string, from: number): number {
  let depth = 1
  for (const { 0: mark, index } of sql.slice(from).matchAll(/\/\*|\*\//g)) {
    depth += mark === '/*' ? 1 : -1
    if (depth === 0) return from + index + 2
  }
  return sql.length
}

/** In this text a backslash escapes. A pattern for that would overflow the stack on a large value. */
function endOfText(sql: string, from: number, quote: string): number {
  for (let index = from; index < sql.length; index++) {
    if (sql[index] === '\\') index++
    else if (sql[index] === quote && sql[++index] !== quote) return index
  }
  return sql.length
}
