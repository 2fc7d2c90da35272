import { AsyncResource } from 'node:async_hooks'
import { runWithDeadline } from '@curfew/context'
import { keepUnsaved } from './keep-unsaved.ts'
import { limitClient } from './limit-client.ts'
import type { Limits } from './operation.ts'
import type { Collection, Connection } from './private-members.ts'
import { wrapMethod } from './wrap-method.ts'

/** Wraps the client that `connection` has now, and the new one that it makes each time that it is opened. */
export function limitConnection(connection: Connection, limits: Limits): void {
  const wrapClient = (): void => {
    const client = connection.getClient()
    if (client) limitClient(client, limits)
  }
  wrapClient()
  connection.on('connected', wrapClient)
  // A request may open the connection, which then serves every request.
  wrapMethod(
    connection,
    'openUri',
    (plain) =>
      (...args) =>
        runWithDeadline(undefined, () => plain(...args)),
  )
  watchDatabases(connection)
}

/** Covers `connection`, and those that `useDb` makes from it. */
function watchDatabases(connection: Connection): void {
  if (!isFirstSight(connection)) return
  keepUnsaved(connection)
  connection.on('buffer', ({ collectionName }) => {
    const collection = connection.collections[collectionName]
    if (collection && isFirstSight(collection)) keepContexts(collection)
  })
  for (const other of connection.otherDbs) watchDatabases(other)
  wrapMethod(connection, 'useDb', (plain) => (...args) => {
    const other = plain(...args)
    watchDatabases(other)
    return other
  })
}

/** Mongoose 8 starts buffered operations in the async context that has opened the connection, and not in their own. */
function keepContexts(collection: Collection): void {
  const bound = new WeakMap<object, Collection['queue'][number]>()
  // The entry itself stays as it is until it starts, since Mongoose looks for it when `bufferTimeoutMS` has passed.
  wrapMethod(collection, 'addQueue', (plain) => (method, args) => {
    const result = plain(method, args)
    const start = typeof method === 'string' ? Reflect.get(collection, method) : method
    bound.set(collection.queue.at(-1) as object, [AsyncResource.bind(start), args])
    return result
  })
  wrapMethod(collection, 'doQueue', (plain) => () => {
    collection.queue = collection.queue.map((entry) => bound.get(entry) ?? entry)
    return plain()
  })
}

const seen = new WeakSet<object>()

function isFirstSight(target: object): boolean {
  return !seen.has(target) && Boolean(seen.add(target))
}
