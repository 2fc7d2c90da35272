import { parseLimit } from '@curfew/node/adapter'
import type { Definition, Model, Request, Service } from '@sap/cds'

const TIMEOUT = '@curfew.timeout'
/** An aspect hands its annotations to the entities that include it. */
const KINDS = ['service', 'entity', 'aspect', 'action', 'function']

/** Limits in milliseconds, by a definition's name. That of a bound action is `entity:action`. */
export type Limits = ReadonlyMap<string, number>

const read = new WeakMap<Model, Limits>()

/** The limits that `model` is annotated with. Throws a TypeError that names the definition if an annotation is wrong. */
export function readLimits(model: Model | undefined): Limits {
  const known = model && read.get(model)
  if (known) return known
  const limits = new Map<string, number>()
  const visit = (name: string, kind: string, definition: Definition): void => {
    const limit = limitOn(name, kind, definition)
    if (limit !== undefined) limits.set(name, limit)
    // What a service holds are definitions in their own right.
    if (kind === 'service' || kind === 'context') return
    const { elements, params, actions } = definition
    // The members of a named type are checked where it is defined.
    if (!definition.type) {
      for (const [key, each] of Object.entries(elements ?? {})) visit(`${name}:${key}`, 'element', each)
    }
    for (const [key, each] of Object.entries(params ?? {})) visit(`${name}:${key}`, 'parameter', each)
    for (const [key, each] of Object.entries(actions ?? {})) visit(`${name}:${key}`, each.kind ?? 'action', each)
  }
  for (const [name, each] of Object.entries(model?.definitions ?? {})) visit(name, each.kind ?? 'type', each)
  if (model) read.set(model, limits)
  return limits
}

/** The limit of the action that `req` calls, or else of the entity that it addresses, or else of its service. */
export function limitFor(limits: Limits, service: Service, { target, event }: Request): number | undefined {
  const name = service.definition?.name ?? ''
  const own = target
    ? (limits.get(`${target.name}:${event}`) ?? limits.get(target.name))
    : limits.get(`${name}.${event}`)
  return own ?? limits.get(name)
}

function limitOn(name: string, kind: string, definition: Definition): number | undefined {
  const unknown = Object.keys(definition).find((key) => key !== TIMEOUT && /^@curfew($|[.#])/i.test(key))
  if (unknown) throw new TypeError(`Curfew: unknown annotation ${unknown} on ${kind} ${name}. Accepted: ${TIMEOUT}.`)
  const value = definition[TIMEOUT]
  // CDS takes an inherited annotation away with null.
  if (value === undefined || value === null) return undefined
  if (KINDS.includes(kind)) return parseLimit(value, `${TIMEOUT} on ${kind} ${name}`)
  if (isDerived(definition)) return undefined
  throw new TypeError(
    `Curfew: ${TIMEOUT} has no effect on ${kind} ${name}. Put it on a service, an entity, an action or a function.`,
  )
}

/** An event, type or parameter that is made from an entity gets the entity's annotations, through no fault of its own. */
function isDerived({ type, projection, includes }: Definition): boolean {
  return Boolean(projection || includes || (type && !String(type).startsWith('cds.')))
}
