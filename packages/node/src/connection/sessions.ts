import type { IncomingMessage } from 'node:http'
import type { ServerHttp2Session } from 'node:http2'
import { listedSessions } from '../private-members.ts'
import { streamOf } from './connection.ts'

/** Node 20 keeps no list of a server's HTTP/2 sessions, so those that have carried a request are noted here. */
const noted = new WeakMap<object, Set<ServerHttp2Session>>()

export function noteSession(req: IncomingMessage, server: object): void {
  const session = streamOf(req)?.session as ServerHttp2Session | undefined
  const sessions = noted.get(server) ?? new Set()
  if (session === undefined || sessions.has(session)) return
  noted.set(server, sessions.add(session))
  session.once('close', () => sessions.delete(session))
}

export function sessionsOf(server: object): Iterable<ServerHttp2Session> {
  return listedSessions(server) ?? noted.get(server) ?? []
}
