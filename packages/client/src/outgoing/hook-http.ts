import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import type { ClientRequest } from 'node:http'
import { hostHeaderOf, onAddRequest } from '../private-members.ts'
import { limitFor } from './call-limit.ts'
import { limitRequest } from './limit-request.ts'

/** Limits the node:http and node:https requests that a rule covers. Returns the undo. */
export function hookHttp(): () => void {
  if (publishesCreated()) return onChannel('http.client.request.created', consider)
  const seen = new WeakSet<ClientRequest>()
  const considerOnce = (request: ClientRequest): void => {
    if (seen.has(request)) return
    seen.add(request)
    consider(request)
  }
  // The channel is for a request with no agent, or with one that is no `http.Agent`.
  const undos = [onAddRequest(considerOnce), onChannel('http.client.request.start', considerOnce)]
  return () => {
    for (const undo of undos) undo()
  }
}

function publishesCreated(): boolean {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number)
  return major > 23 || (major === 23 && minor >= 2) || (major === 22 && minor >= 12)
}

function onChannel(name: string, listener: (request: ClientRequest) => void): () => void {
  const hear = (message: unknown): void => listener((message as { request: ClientRequest }).request)
  subscribe(name, hear)
  return () => void unsubscribe(name, hear)
}

function consider(request: ClientRequest): void {
  // An agent opens a tunnel with CONNECT, and other calls may be waiting for that.
  if (request.method === 'CONNECT') return
  const limit = limitFor(request.method, hrefOf(request))
  if (limit) limitRequest(request, limit)
}

/** A request to a proxy has the whole URL as its path. Otherwise only the `Host` header has the port. */
function hrefOf(request: ClientRequest): string {
  const { protocol, host, path } = request
  if (/^https?:\/\//i.test(path)) return path
  return `${protocol}//${hostHeaderOf(request) ?? host}${path.startsWith('/') ? path : '/'}`
}
