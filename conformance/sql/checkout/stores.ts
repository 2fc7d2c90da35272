import { connect, Socket } from 'node:net'
import pg from 'pg'
import postgres from 'postgres'
import { Sequelize } from 'sequelize'
import { pgDriver, postgresDriver, sequelizeDriver } from '../drivers.ts'
import { runs } from './run.ts'

/** Reads the run and the label of each statement as its bytes go to the server. */
function tap(socket, { host, port }) {
  const write = Socket.prototype.write.bind(socket)
  const tapped = (chunk, ...rest) => {
    const [, id, label] = /\/\* (\d+): (.*?) \*\//.exec(chunk) ?? []
    if (label) runs[id].sent.push({ label, method: 'QUERY', host: `${host}:${port}` })
    return write(chunk, ...rest)
  }
  // `connect` puts the socket's own `write` back.
  return Object.defineProperty(socket, 'write', { get: () => tapped, set() {} })
}

/** A pool of one connection, in the shape of pg's. With `options` it is wrapped. */
const open = (driver, tapped) => (config, options) => {
  const pool = driver.create({ ...config, ...tapped(config) }, 1)
  if (options) driver.wrap(pool, options)
  const borrowed = (one) => ({ query: (sql) => driver.query(one, sql), release: () => one.release() })
  return {
    query: (sql) => driver.query(pool, sql),
    connect: () => driver.borrow(pool).then(borrowed),
    counts: () => driver.counts(pool),
    end: () => driver.end(pool),
  }
}

const withStream = (config) => ({ stream: () => tap(new Socket(), config) })

export const STORES = {
  pg: open(pgDriver(pg), withStream),
  Sequelize: open(sequelizeDriver(Sequelize, pgDriver(pg)), withStream),
  'postgres.js': open(postgresDriver(postgres, pgDriver(pg)), (config) => ({
    socket: () => tap(connect(config.port, config.host), config),
  })),
}
