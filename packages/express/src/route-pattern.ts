import type { IncomingMessage } from 'node:http'
import { unescape as decode } from 'node:querystring'
import { isMiddleware, type Layer } from './private-members.ts'

type Params = Record<string, string | string[]>
type Request = IncomingMessage & { baseUrl?: string; params?: Params; route?: { path: unknown } }

const mountParams = new WeakMap<Request, Params>()

/** A request shows a mount path only as the text that matched. This notes which of it was a parameter. */
export function noteMount(req: Request, layer: Layer): void {
  if (!req.baseUrl || !isMiddleware(layer)) return
  if (Object.keys(req.params ?? {}).length > 0) mountParams.set(req, { ...mountParams.get(req), ...req.params })
}

/** The matched route's pattern, with its routers' mount paths. */
export function routePattern(req: Request): string | undefined {
  if (req.route === undefined) return undefined
  if (!req.baseUrl) return String(req.route.path)
  const params = Object.entries(mountParams.get(req) ?? {})
  const segments = req.baseUrl.split('/').map((segment) => {
    const text = decode(segment)
    const holds = (value: string): boolean => Boolean(value) && text.includes(value)
    const param = params.find(([, value]) => value === text) ?? params.find(([, value]) => [value].flat().some(holds))
    return param ? `:${param[0]}` : segment.toLowerCase()
  })
  return segments.join('/') + String(req.route.path)
}
