// What differs between the drivers, for the shared suite. Each `query` resolves with rows.
import { EventEmitter } from 'node:events'
import { Readable, Transform } from 'node:stream'
import { withTimeouts as wrapMysql } from '@curfew/sql/mysql2'
import { withTimeouts as wrapPg } from '@curfew/sql/pg'
import { withTimeouts as wrapPostgres } from '@curfew/sql/postgres'
import { withTimeouts as wrapSequelize } from '@curfew/sql/sequelize'
import QueryStream from 'pg-query-stream'

const viaCallback = (call) =>
  new Promise((resolve, reject) => call((error, result) => (error ? reject(error) : resolve(result))))

const asLines = () =>
  new Transform({ writableObjectMode: true, transform: (row, _encoding, done) => done(null, `${row.n}\n`) })

/** A statement that runs `sql` in a function, where no pattern sees it. */
const hidden = (sql) => `SELECT query_to_xml('${sql.replaceAll("'", "''")}', false, false, '')`

export function pgDriver(pg) {
  const query = (on, sql, values) => on.query(sql, values).then(({ rows }) => rows)
  return {
    name: 'pg',
    /** Whether queries take callbacks.  */
    hasCallbacks: true,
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
    awaitLock: 'SELECT pg_advisory_lock(7)',
    /** What changes a session, what shows that, and for the first, what undoes it. */
    leftovers: [
      ["SET statement_timeout = '7min'", 'SHOW statement_timeout', 'RESET statement_timeout'],
      ['SET ROLE pg_monitor', 'SELECT current_user'],
      [hidden("SELECT set_config('role', 'pg_monitor', false)"), 'SELECT current_user'],
      [hidden("SELECT set_config('work_mem', '7MB', false)"), 'SHOW work_mem'],
      ["SELECT set_config('app.tenant', '7', false)", "SELECT current_setting('app.tenant', true)"],
      [['BEGIN', "SET app.tenant = '7'", 'COMMIT', 'BEGIN'], "SELECT current_setting('app.tenant', true)"],
      ['CREATE TEMPORARY TABLE scratch ()', "SELECT to_regclass('scratch')"],
      ['LISTEN news', 'SELECT pg_listening_channels()'],
    ],
    ordinary: ['BEGIN', "SELECT set_config('app.tenant', '7', true)", 'SET ROLE test', 'INSERT INTO items VALUES (1)'],
    busy: `SELECT query FROM pg_stat_activity WHERE backend_type = 'client backend' AND pid <> pg_backend_pid() AND state <> 'idle'
      UNION ALL SELECT locktype FROM pg_locks WHERE locktype = 'advisory'`,
    inTransaction: 'SELECT now() <> statement_timestamp() AS open',
    insertOnce: (id) => `INSERT INTO items VALUES (${id}) ON CONFLICT DO NOTHING`,
    /** The pool's settings and the statement, with the driver's own timeout. */
    timed: (sql, ms) => [{ query_timeout: ms }, sql],
    async lines(pool) {
      const one = await pool.connect()
      const rows = one.query(new QueryStream('SELECT n FROM generate_series(1, 9) n', [], { batchSize: 2 }))
      return rows.once('close', () => one.release()).pipe(asLines())
    },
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
    name: 'mysql2',
    hasCallbacks: true,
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
    awaitLock: "SELECT GET_LOCK('seven', 60)",
    leftovers: [
      ['SET foreign_key_checks = 0', 'SELECT @@foreign_key_checks', 'SET foreign_key_checks = 1'],
      ['SELECT @tenant := 7', 'SELECT @tenant IS NULL'],
      [['BEGIN', 'SET @tenant = 7'], 'SELECT @tenant IS NULL'],
      ['USE information_schema', 'SELECT DATABASE()'],
      ['LOCK TABLES items READ', 'DELETE FROM items'],
      ['CREATE TEMPORARY TABLE scratch (id int)', 'SELECT * FROM scratch'],
    ],
    ordinary: ['SET TRANSACTION ISOLATION LEVEL SERIALIZABLE', 'START TRANSACTION', 'INSERT INTO items VALUES (1)'],
    busy: `SELECT info FROM information_schema.processlist WHERE id <> CONNECTION_ID() AND command <> 'Sleep'
      UNION ALL SELECT 'a lock' FROM DUAL WHERE NOT IS_FREE_LOCK('seven')`,
    inTransaction: 'SELECT @@in_transaction AS open',
    insertOnce: (id) => `INSERT IGNORE INTO items VALUES (${id})`,
    timed: (sql, timeout) => [{}, { sql, timeout }],
    lines: (pool) => core(pool).query('SELECT seq AS n FROM seq_1_to_9').stream().pipe(asLines()),
    ownTimeout: 'SET STATEMENT max_statement_time = 0.02 FOR SELECT SLEEP(5)',
    lockTimeout: 'SET STATEMENT innodb_lock_wait_timeout = 0 FOR',
    commits: ['COMMIT', '# done\ncommit work', 'SELECT 1; COMMIT', 'CREATE TABLE other (id int)', 'BEGIN'],
    tls: (ca) => ({ host: 'localhost', ssl: { ca, verifyIdentity: true } }),
  }
}

/** Sequelize on the driver that `base` stands for. A borrowed connection takes queries as a transaction's does. */
export function sequelizeDriver(Sequelize, base) {
  const isPg = base.name === 'pg'
  const query = async (on, sql, bind) => {
    const options = { bind, transaction: on.connection && on, type: 'SELECT' }
    const rows = await (on.sequelize ?? on).query(sql, /^select/i.test(sql) ? options : { ...options, type: 'RAW' })
    return /^select/i.test(sql) && !sql.includes(';') ? rows : [rows[0]].flat().filter((row) => !row?.affectedRows)
  }
  return {
    ...base,
    name: 'sequelize',
    hasCallbacks: false,
    wrap: wrapSequelize,
    timed: isPg && base.timed,
    create({ host, port, user: username, database, ...dialectOptions }, max) {
      const dialect = isPg ? 'postgres' : 'mysql'
      const events = new EventEmitter()
      const sequelize = new Sequelize({
        ...{ dialect, host, port, username, database, logging: false, pool: { max } },
        dialectOptions: isPg ? dialectOptions : { ...dialectOptions, multipleStatements: true },
        // So that no connection is opened only to ask for it.
        databaseVersion: '15.0.0',
        hooks: {
          afterConnect: (connection) => void events.emit('connect', connection),
          afterPoolAcquire: () => void events.emit('acquire'),
        },
      })
      return Object.assign(sequelize, { events })
    },
    core: (sequelize) => sequelize.events,
    connectEvent: 'connect',
    query,
    prepared: (on, sql, value) => query(on, `${sql} ${isPg ? 'WHERE $1::int = 1' : 'FROM DUAL WHERE $1 = 1'}`, [value]),
    async borrow(sequelize) {
      const connection = await sequelize.connectionManager.getConnection()
      return { sequelize, connection, release: () => sequelize.connectionManager.releaseConnection(connection) }
    },
    end: (sequelize) => sequelize.close(),
    counts({ connectionManager: manager, connectionManager: { pool } }) {
      // Sequelize drops a connection that has failed only when it is next asked for one.
      const failed = pool._availableObjects.filter(({ resource }) => !manager.validate(resource)).length
      return { total: pool.size - failed, idle: pool.available - failed, waiting: pool.waiting }
    },
    lines: async (sequelize) => Readable.from(await query(sequelize, 'SELECT 1 AS n')).pipe(asLines()),
  }
}

/** postgres.js. Its wrapper is a new function, so a pool here is an object that holds the one in use. */
export function postgresDriver(postgres, base) {
  const query = async (on, sql, values) => [...(await (on.sql ?? on).unsafe(sql, values))]
  return {
    ...base,
    name: 'postgres',
    hasCallbacks: false,
    wrap: (pool, options) => Object.assign(pool, { sql: wrapPostgres(pool.sql, options) }),
    create(config, max) {
      const events = new EventEmitter()
      // It is asked for each connection, and not for a cancel.
      const user = () => (events.emit('connect') || true) && config.user
      return { events, sql: postgres({ onnotice() {}, ...config, user, max, cancel_timeout: 2, fetch_types: false }) }
    },
    core: ({ events }) => events,
    query,
    prepared: (on, sql, value) => query(on, `${sql} WHERE $1::int = 1`, [value]),
    timed: (sql, ms) => [{ query_timeout: ms / 1000 }, sql],
    lent: ({ sql }) => sql.stats.leased,
    borrow: ({ sql }) => sql.reserve(),
    end: ({ sql }) => sql.end(),
    counts: ({ sql: { stats } }) => ({ total: stats.connections, idle: stats.idle, waiting: stats.waiting }),
    lines: ({ sql }) =>
      Readable.from(sql`SELECT generate_series(1, 9) n`.cursor(2))
        .flatMap((rows) => [...rows])
        .pipe(asLines()),
  }
}
