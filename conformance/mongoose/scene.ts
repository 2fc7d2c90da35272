import { stillRunning } from '@curfew/context'
import { withTimeouts } from '@curfew/mongoose'
import { beforeEach, expect, onTestFinished } from 'vitest'
import { inRequest as inPlainRequest } from '../sql/in-request.ts'
import { recordLines } from '../support/record.ts'
import { until } from '../support/wait.ts'

/** A filter that takes `ms` for each document. */
export const slow = (ms = 600_000) => ({ $where: `sleep(${ms}) || true` })

/** Gives a suite its connections, a collection with the one item 0, and ways to ask the server. */
export function setScene({ Mongoose }, server) {
  const current = (filter) =>
    server()
      .admin.aggregate([{ $currentOp: { idleCursors: true } }, { $match: { appName: 'tested', ...filter } }])
      .toArray()
  const running = () => current({ active: true, 'command.hello': null, 'command.killSessions': null })
  const transactions = () => current({ transaction: { $exists: true } })
  const failPoint = (mode, data) => server().admin.command({ configureFailPoint: 'failCommand', mode, data })
  const url = (port = server().config.port) =>
    `mongodb://127.0.0.1:${port}/test?appName=tested&${port === server().config.port ? 'replicaSet=test' : 'directConnection=true'}`

  /** A model of the items on `connection`, which is closed after the test. */
  function modelOn(connection) {
    // By naming a server that has had no request, this waits for kills, and not for handlers that a test leaves hanging.
    onTestFinished(() => until(() => expect(stillRunning({})).toBe(0)).then(() => connection.close(true)))
    const fields = { _id: Number, n: Number, other: { type: Number, ref: 'Item' } }
    return connection.model('Item', new connection.base.Schema(fields, { autoCreate: false, autoIndex: false }))
  }

  beforeEach(async () => {
    await failPoint('off', {})
    await server().items.deleteMany()
    await server().items.insertOne({ _id: 0, other: 0 })
  })

  return {
    Mongoose,
    server,
    url,
    modelOn,
    running,
    transactions,
    failPoint,
    ids: async () => (await server().items.distinct('_id')).filter(Boolean),
    untilRunning: (count) => until(async () => expect(await running()).toHaveLength(count)),
    untilTransactions: (count) => until(async () => expect(await transactions()).toHaveLength(count)),
    /** Has the server hold each of the commands `names` for `ms` before it runs. */
    block: (names, ms = 600_000) =>
      failPoint('alwaysOn', { failCommands: names, appName: 'tested', blockConnection: true, blockTimeMS: ms }),
    /** A model on a connection for the current test. `pool` follows the driver's events, and `sent` has the commands. */
    async open({ size = 1, options, port, plain, config } = {}) {
      const connection = new Mongoose().createConnection()
      const Item = modelOn(plain ? connection : withTimeouts(connection, options))
      await connection.openUri(url(port), { maxPoolSize: size, monitorCommands: true, ...config })
      await Item.exists()
      const [pool, sent] = [{ lent: 0, lost: 0, used: new Set() }, []]
      connection
        .getClient()
        .on('connectionCheckedOut', ({ connectionId }) => pool.used.add(connectionId) && pool.lent++)
        .on('connectionCheckedIn', () => pool.lent--)
        .on('connectionClosed', ({ connectionId }) => pool.used.has(connectionId) && pool.lost++)
        .on('commandStarted', (event) => sent.push(event))
      const [driverServer] = connection.getClient().topology.s.servers.values()
      const untilWaiting = (count) => until(() => expect(driverServer.pool.waitQueueSize).toBe(count))
      const names = () => sent.map(({ commandName }) => commandName).filter((name) => name !== 'killSessions')
      return { connection, Item, pool, sent, names, untilWaiting, driverPool: driverServer.pool }
    },
  }
}

/** As the SQL suite's `inRequest`, and also gives the lines that were logged. */
export async function inRequest(options, work) {
  const lines = recordLines()
  return { ...(await inPlainRequest(options, work)), lines }
}
