import mongoose from 'mongoose'
import { startMongo } from '../e2e/processes.ts'
import { until } from '../support/wait.ts'

/** Starts a replica set of one server, which takes fail points. `admin` is a plain client's. */
export async function startReplicaSet() {
  const { config, stop } = await startMongo('--replSet', 'test', '--setParameter', 'enableTestCommands=1')
  const host = `127.0.0.1:${config.port}`
  const client = new mongoose.mongo.MongoClient(`mongodb://${host}/test`, { directConnection: true })
  const admin = client.db('admin')
  await admin.command({ replSetInitiate: { _id: 'test', members: [{ _id: 0, host }] } })
  await until(() => client.db().createCollection('items'))
  return {
    config,
    host,
    admin,
    items: client.db().collection('items'),
    async stop() {
      // A primary otherwise waits 15 s for a successor.
      await admin.command({ setParameter: 1, shutdownTimeoutMillisForSignaledShutdown: 0 })
      await client.close()
      await stop()
    },
  }
}
