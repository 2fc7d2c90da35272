import type { CallTarget } from '@curfew/node/adapter'
import type { Request, Service } from '@sap/cds'

// What `curfew:unsent` and the log say of a call or a statement that is refused.

const READS = /^(READ|GET|HEAD|OPTIONS)$/
const METHODS: Record<string, string> = { UPDATE: 'PATCH', UPSERT: 'PUT', DELETE: 'DELETE', PUT: 'PUT', PATCH: 'PATCH' }

/** `req` as a call to `service`, or as a statement if that is a database. */
export function callTo(service: Service, req: Pick<Request, 'event' | 'method' | 'query'>): CallTarget {
  const { query } = req
  if (service.isDatabaseService) return statementTo(service, query ?? req.event)
  const event = req.event ?? ''
  const name = event.replace(`${service.definition?.name}.`, '')
  const isRead = READS.test(event) || service.actions?.[name]?.kind === 'function'
  const method = isRead ? 'GET' : (METHODS[req.method ?? ''] ?? METHODS[event] ?? 'POST')
  return { method, host: hostOf(service) }
}

/** `query` is SQL, one of CAP's queries, or a list of those. */
export function statementTo(database: Service, query: unknown): CallTarget {
  const isRead = (each: unknown): boolean =>
    typeof each === 'string' ? /^[\s(]*(select|rollback)\b/i.test(each) : 'SELECT' in Object(each)
  return { method: 'QUERY', host: hostOf(database), mayWrite: () => ![query].flat().every(isRead) }
}

/** The service's name stands in for a host that is not known here, such as a destination's. */
export function hostOf({ name, options }: Service): string {
  const { url = '', hostname, host = hostname, port } = options?.credentials ?? {}
  if (host) return port ? `${host}:${port}` : host
  return /^https?:/.test(url) && URL.canParse(url) ? new URL(url).host : name
}
