import { hiddenStep, requestBehind, warnIfShieldIsVoid } from '@curfew/context'
import { shortLived } from '@curfew/core/internal'
import { type Access, accessOf } from './access.ts'
import { Killer, pendingKill } from './killer.ts'
import { type Limits, Operation } from './operation.ts'
import type { Client, Command, Server, Session, Socket, Topology } from './private-members.ts'
import { limitSession, transactionOf } from './transaction.ts'
import { wrapMethod } from './wrap-method.ts'

const WRAPPED = Symbol.for('curfew.mongoose.wrapped')

/** Puts the commands and transactions of `client` under the deadline. Does nothing if it is not connected, or is wrapped. */
export function limitClient(client: Client, limits: Limits): void {
  const { topology, options } = client
  if (!topology) return
  const host = options.srvHost ?? String(options.hosts[0])
  if (mark(topology)) limitTopology(topology, limits, host)
  if (!mark(client)) return
  wrapMethod(client, 'startSession', (plain) => (sessionOptions) => {
    const session = plain(sessionOptions)
    if (session.explicit) limitSession(session, limits, host)
    return session
  })
}

/** Returns false if `target` has been marked before. */
function mark(target: object): boolean {
  return !(WRAPPED in target) && Reflect.defineProperty(target, WRAPPED, { value: true })
}

function limitTopology(topology: Topology, limits: Limits, host: string): void {
  const wrapServer = (server: Server): Server => {
    if (mark(server)) limitServer(server, limits)
    return server
  }
  wrapMethod(topology, 'selectServer', (plain) => (selector, options) => {
    const selected = plain(selector, options).then(wrapServer)
    const { session, operationName } = options
    if (topology.waitQueue.length === 0 || !session || session.owner?.cursorOptions?.tailable) return selected
    const transaction = transactionOf(session)
    const access = accessOf(transaction?.isCommitCalled ? 'commitTransaction' : operationName)
    const operation = access && begin(limits, host, access, session)
    if (!operation) return selected
    // The driver fails it after `serverSelectionTimeoutMS`, when nobody may be waiting any more.
    selected.catch(() => {})
    return operation.run(() => selected)
  })
}

function limitServer(server: Server, limits: Limits): void {
  const killer = new Killer(server)
  wrapMethod(server, 'command', (plain) => (command, timeoutContext) => {
    const { session, commandName } = command
    const name = commandName === 'runCommand' ? Object.keys(command.command ?? {})[0] : commandName
    // A change stream waits by design, and often outlives the request that has opened it.
    const access = command.options.tailable ? undefined : accessOf(name, command.hasWriteStage)
    const operation = access && begin(limits, server.description.address, access, session)
    const send = (): Promise<unknown> => plain(command, timeoutContext)
    if (!operation) return afterKill(session, send)
    return runCommand(command, operation, send, { server, killer, limits })
  })
}

/** Once a commit has been sent, the driver may repeat it to learn its outcome, whatever the deadline says. */
function begin(limits: Limits, host: string, access: Access, session: Session): Operation | undefined {
  const transaction = transactionOf(session)
  if (access === 'commit' && (!transaction || transaction.isCommitSent)) return undefined
  return Operation.isNeeded(limits, transaction) ? new Operation(limits, host, access, transaction) : undefined
}

/** A kill that is on its way would stop the session's next command too. */
function afterKill(session: Session, send: () => Promise<unknown>): Promise<unknown> {
  return pendingKill(session)?.then(send) ?? send()
}

/** Sends `command` unless `operation` ends while it waits for a connection. If it ends later, stops it on the server. */
function runCommand(
  command: Command,
  operation: Operation,
  send: () => Promise<unknown>,
  { server: { pool }, killer, limits }: { server: Server; killer: Killer; limits: Limits },
): Promise<unknown> {
  const { session, ns, options, buildCommand } = command
  const transaction = transactionOf(session)
  warnIfShieldIsVoid(operation.deadline, transaction?.owner)
  const request = requestBehind(operation.deadline ?? hiddenStep()?.deadline)
  const endPoolWait = (): void => request?.notePoolWait(performance.now() - operation.call.since, limits.timeout)
  let waiter: AbortController | undefined
  let socket: Socket | undefined
  let reply: Promise<unknown> | undefined

  const start = (): Promise<unknown> => {
    command.buildCommand = shortLived((given, itsSession) => {
      operation.throwIfEnded()
      const built = buildCommand.call(command, given, itsSession)
      socket = given
      endPoolWait()
      operation.noteSent()
      transaction?.noteSent(operation.access, killer, ns)
      return built
    })
    // A signal is expensive, so only a command that will wait gets one. Only the pool sees it.
    if (pool.waitQueueSize >= pool.availableConnectionCount && !options.signal) {
      waiter = new AbortController()
      command.options = { ...options, signal: waiter.signal }
    }
    reply = send()
    command.options = options
    // The driver uses the same object for a retry.
    const restore = (): void => {
      command.buildCommand = buildCommand
    }
    reply.then(restore, restore)
    return reply
  }

  const stop = (reason: Error): void => {
    if (socket && reply) {
      // The kill would interrupt a commit too.
      if (!transaction?.isCommitSent) killer.kill(session, ns, operation.deadline, { socket, reply })
      transaction?.deadline.cancel(reason)
    } else {
      waiter?.abort(reason)
      endPoolWait()
    }
  }

  return operation.run(() => afterKill(session, start), stop)
}
