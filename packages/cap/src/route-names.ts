import type { Definition, Service } from '@sap/cds'

/** What OData has beside a service's entities and actions. */
const OF_SERVICE = new Set(['$batch', '$metadata'])

/**
 * The route of a request for `url`, which is relative to the path of `service`: `/Books`, `/Books(:key)`,
 * `/Books(:key)/reviews` or `/submitOrder`. Of a longer path it has only the end, and every word in it is from the
 * model, so a client can neither put a value in it nor make up new ones. Undefined if the service has nothing there.
 * REST and HCQL use the same names. An HCQL query that is sent in the body has only the service's path.
 */
export function routeIn(service: Service, url: string): string | undefined {
  const [first, ...rest] = segmentsOf(url)
  if (first === undefined) return ''
  if (OF_SERVICE.has(first.name)) return `/${first.name}`
  const prefix = `${service.definition?.name}.`
  const definitions = service.model?.definitions ?? {}
  const nameOf = ({ name }: Definition): string => `/${name.startsWith(prefix) ? name.slice(prefix.length) : name}`
  // OData writes the dots in an entity's name as underscores.
  const names = [prefix + first.name, first.name, prefix + first.name.replaceAll('_', '.')]
  let entity = names.map((name) => (name.startsWith(prefix) ? own(definitions, name) : undefined)).find(Boolean)
  if (entity?.kind !== 'entity') return entity && nameOf(entity)

  let isOne = first.hasKey
  let route = nameOf(entity) + (isOne ? '(:key)' : '')
  for (const { name, hasKey } of rest) {
    const base = nameOf(entity) + (isOne ? '(:key)' : '')
    const action = name.replace(/^.*\./, '')
    if (name === '$count') return `${base}/$count`
    if (own(entity.actions, action) && (isOne || name !== action)) return `${base}/${action}`
    if (!isOne) {
      // A key that is written as a segment, as in `Books/201`.
      isOne = true
      route = `${base}(:key)`
      continue
    }
    const element: Definition | undefined = own(entity.elements, name)
    // This is a further part of a key, or a path that CAP will refuse.
    if (element === undefined) continue
    const target: Definition | undefined = own(definitions, element.target ?? '')
    if (target === undefined) return `${base}/${name}`
    entity = target
    isOne = hasKey || !element.is2many
    route = hasKey ? `${nameOf(target)}(:key)` : `${base}/${name}`
  }
  return route
}

function segmentsOf(url: string): { name: string; hasKey: boolean }[] {
  const [path = ''] = url.split('?', 1)
  // A key in quotes may have a slash in it.
  const bare = path
    .replace(/%2[4789]/g, decodeURIComponent)
    .replace(/'[^']*'/g, "''")
    .split('/')
  return bare.filter(Boolean).map((each) => ({ name: each.split('(', 1)[0] as string, hasKey: each.includes('(') }))
}

function own(all: Record<string, Definition> | undefined, name: string): Definition | undefined {
  return all && Object.hasOwn(all, name) ? all[name] : undefined
}
