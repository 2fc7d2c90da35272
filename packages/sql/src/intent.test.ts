import { expect, test } from 'vitest'
import { commits, isOrdinary, mayWrite, onlyBegins, onlyRollsBack, tidiesSession } from './intent.ts'

test.each([
  ['postgres', 'commit', true],
  ['postgres', '-- a\n/* b /* c */ d */ END TRANSACTION;', true],
  ['postgres', "PREPARE\nTRANSACTION 'a'", true],
  ['postgres', "SELECT '\\'; COMMIT", true],
  ['postgres', "SELECT E'\\'; COMMIT'", false],
  ['postgres', 'DO $x$ BEGIN PERFORM $$a$$; END $x$', false],
  ['postgres', 'SELECT CASE WHEN $1 THEN $2 END, "; commit"', false],
  ['postgres', 'CREATE TABLE a ()', false],
  ['mysql', '# a\n/*!50000 COMMIT */', true],
  ['mysql', "SELECT '\\'; COMMIT', `; commit`", false],
  ['mysql', 'BEGIN NOT ATOMIC SELECT 1; END', false],
  ['mysql', 'ALTER TABLE a ADD b int', true],
  ['mysql', 'SET @@autocommit = 1', true],
  ['mysql', 'CHECK TABLE a', true],
  ['mysql', 'LOAD INDEX INTO CACHE a', true],
  ['mysql', 'CALL a(); SET @b = 1; LOAD DATA INFILE "c" INTO TABLE d', false],
  ['mysql', 'CREATE TEMPORARY TABLE a (b int)', false],
])('in a transaction of %s, %j commits: %s', (dialect, sql, expected) => {
  expect(commits(sql, dialect, true)).toBe(expected)
})

test('outside a transaction, a change of schema commits nothing', () => {
  expect(commits('ALTER TABLE a ADD b int', 'mysql', false)).toBe(false)
  expect(commits('BEGIN; DELETE FROM a; ALTER TABLE a ADD b int', 'mysql', false)).toBe(true)
})

test.each([
  [onlyRollsBack, ['rollback', 'ABORT;', "ROLLBACK PREPARED 'a'"], ['', 'ROLLBACK TO a', 'ROLLBACK; SELECT 1']],
  [
    isOrdinary,
    ['(SELECT 1)', 'UPDATE a SET b = 1; COMMIT'],
    ['SELECT 1; CALL a()', "SELECT set_config('a', 'b', false)"],
  ],
  [onlyBegins, ['begin isolation level serializable', 'START TRANSACTION'], ['BEGIN; SELECT 1']],
  [
    tidiesSession,
    ['RESET ROLE', 'SELECT pg_advisory_unlock(1)', 'SET a = 1'],
    ['SET LOCAL a = 1', 'UPDATE a SET b = 1'],
  ],
])('%o', (reads, yes, no) => {
  expect([...yes, ...no].filter((sql) => reads(sql, 'postgres'))).toEqual(yes)
})

test('a huge statement is read without failing', () => {
  const sql = `INSERT INTO a VALUES ('${"a\\'".repeat(5e6)}'); COMMIT`
  expect([commits(sql, 'mysql', true), commits(sql.replace("('", "(E'"), 'postgres', true)]).toEqual([true, true])
})

test.each([
  ['SELECT * FROM items FOR UPDATE', false],
  ["/* delete */ (select 'insert')", false],
  ['WITH a AS (SELECT 1 FROM items FOR NO KEY UPDATE) SELECT * FROM a', false],
  ['ROLLBACK TO SAVEPOINT one', false],
  ['SHOW work_mem', false],
  ['WITH a AS (DELETE FROM items RETURNING id) SELECT * FROM a', true],
  ['EXPLAIN ANALYZE UPDATE items SET id = 1', true],
  ['SELECT 1; DELETE FROM items', true],
  ['BEGIN', true],
  ['COMMIT', true],
  ['CALL restock()', true],
  [undefined, true],
])('%s may write: %s', (sql, expected) => {
  expect(mayWrite(sql, 'postgres')).toBe(expected)
})
