// What differs between the drivers, for the shared suite. Each `query` resolves with rows.
import { withTimeouts as wrapMysql } from '@curfew/sql/mysql2'
import { withTimeouts as wrapPg } from '@curfew/sql/pg'

const viaCallback = (call) =>
  new Promise((resolve, reject) => call((error, result) => (error ? reject(error) : resolve(result))))

export function pgDriver(pg) {
  const query = (on, sql, values) => on.query(sql, values).then(({ rows }) => rows)
  return {
    wrap: wrapPg,
    create: (config, size) => new pg.Pool({ ...config, max: size }),
    core: (pool) => pool,
    query,
    prepared: (on, sql, value) => query(on, `${sql} WHERE $1::int = 1`, [value]),
    parameter: '$1::int',
    borrow: (pool) => pool.connect(),
    borrowWith: (pool, callback) => pool.connect(callback),
    end: (pool) => pool.end(),
    connectEvent: 'connect',
    counts: (pool) => ({ total: pool.totalCount, idle: pool.idleCount, waiting: pool.waitingCount }),
    sleep: (seconds) => `SELECT pg_sleep(${seconds})`,
    nap: 'SELECT pg_sleep(0.002)',
    sleeping: "SELECT pid AS id FROM pg_stat_activity WHERE state = 'active' AND query LIKE 'SELECT pg_sleep%'",
    kill: (id) => `SELECT pg_terminate_backend(${id})`,
    lock: ['SELECT pg_try_advisory_lock(7)::int AS got', 'SELECT pg_advisory_unlock(7)'],
    ownTimeout: "BEGIN; SET LOCAL statement_timeout = '20ms'; SELECT pg_sleep(5)",
    lockTimeout: "BEGIN; SET LOCAL lock_timeout = '20ms';",
    commits: ['COMMIT', '/* done */ end', 'SELECT 1; COMMIT', "PREPARE TRANSACTION 'x'", 'COMMIT AND CHAIN'],
    tls: (ca) => ({ host: 'localhost', ssl: { ca } }),
  }
}

export function mysqlDriver(mysql, style) {
  const promised = style === 'promise'
  const call = (on, method, ...args) =>
    promised ? on[method](...args).then(([rows]) => rows) : viaCallback((done) => on[method](...args, done))
  const core = (pool) => pool.pool ?? pool
  return {
    wrap: wrapMysql,
    create(config, size) {
      const pool = mysql.createPool({ multipleStatements: true, ...config, connectionLimit: size })
      return promised ? pool.promise() : pool
    },
    core,
    query: (on, sql) => call(on, 'query', sql),
    prepared: (on, sql, value) => call(on, 'execute', `${sql} FROM DUAL WHERE ? = 1`, [value]),
    parameter: '?',
    borrow: (pool) => (promised ? pool.getConnection() : viaCallback((done) => pool.getConnection(done))),
    borrowWith: (pool, callback) => core(pool).getConnection(callback),
    end: (pool) => viaCallback((done) => core(pool).end(done)),
    connectEvent: 'connection',
    counts: (pool) => ({
      total: core(pool)._allConnections.length,
      idle: core(pool)._freeConnections.length,
      waiting: core(pool)._connectionQueue.length,
    }),
    sleep: (seconds) => `SELECT SLEEP(${seconds}) AS slept`,
    // MariaDB can stall for two seconds when a kill meets the end of a SLEEP.
    nap: 'SELECT COUNT(*) FROM seq_1_to_20000 WHERE seq % 7 = 0',
    sleeping: "SELECT id FROM information_schema.processlist WHERE info LIKE 'SELECT SLEEP%'",
    kill: (id) => `KILL ${id}`,
    lock: ["SELECT GET_LOCK('seven', 0) AS got", "SELECT RELEASE_LOCK('seven')"],
    ownTimeout: 'SET STATEMENT max_statement_time = 0.02 FOR SELECT SLEEP(5)',
    lockTimeout: 'SET STATEMENT innodb_lock_wait_timeout = 0 FOR',
    commits: ['COMMIT', '# done\ncommit work', 'SELECT 1; COMMIT', 'CREATE TABLE other (id int)', 'BEGIN'],
    tls: (ca) => ({ host: 'localhost', ssl: { ca, verifyIdentity: true } }),
  }
}
