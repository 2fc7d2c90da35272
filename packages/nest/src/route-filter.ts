import type { IncomingMessage } from 'node:http'
import { VERSION_NEUTRAL, type VersioningOptions, VersioningType } from '@nestjs/common'
import type { Hooks } from './private-members.ts'

// On Express, routes that differ by version or host share a path. Nest puts a filter before each, which calls either
// its route or `next`. A second copy of that filter, with no route behind it, tells ahead of time which it will be.

const TAKES: unique symbol = Symbol.for('curfew.takes')
type Filtered = { [TAKES]?: (req: IncomingMessage) => unknown }

export const select: Hooks['select'] = (route, apply, versioning, version) => {
  const inner = (route as Filtered)[TAKES] ?? (() => true)
  const filtered = apply(route)
  if (filtered === route || version === VERSION_NEUTRAL) return Object.assign(filtered, { [TAKES]: inner })
  const copy = apply(inner as typeof route)
  const ask = (req: IncomingMessage): unknown => {
    if (versioning && !namesVersion(req, versioning)) return inner(req) === false ? false : undefined
    // The host's filter writes to the request that it is given.
    return copy(Object.create(req), {}, () => false)
  }
  return Object.assign(filtered, { [TAKES]: ask })
}

/** Middleware may yet give a version to a request that names none. The app's own extractor may need that middleware too. */
function namesVersion({ headers }: IncomingMessage, versioning: VersioningOptions): boolean {
  if (versioning.type === VersioningType.HEADER) return Boolean(headers[versioning.header.toLowerCase()])
  return versioning.type === VersioningType.MEDIA_TYPE && headers.accept?.includes(versioning.key) === true
}

/** Whether the version and host of `req`, as they are now, lead to the route of `handler`. Undefined if nothing tells. */
export function takes(handler: object | undefined, req: IncomingMessage): boolean | undefined {
  try {
    return (handler as Filtered | undefined)?.[TAKES]?.(req) as boolean | undefined
  } catch {
    // The real filter fails in the same way, where the error has somewhere to go.
    return undefined
  }
}
