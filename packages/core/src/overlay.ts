/** How one property of one object is read and written. */
export interface Slot {
  get(): unknown
  set(value: unknown): void
}

type Key = string | symbol
type Slotted = Record<symbol, Slot>

// One getter and setter per key, shared by all objects. V8 keeps accessors in its old generation, so closures over a
// request would keep the whole request alive until a major collection.
const accessors = new Map<Key, { slot: symbol; descriptor: PropertyDescriptor }>()

function accessorFor(key: Key): { slot: symbol; descriptor: PropertyDescriptor } {
  let found = accessors.get(key)
  if (found === undefined) {
    const slot = Symbol(`curfew.${String(key)}`)
    const descriptor = {
      configurable: true,
      get(this: Slotted): unknown {
        return this[slot]?.get()
      },
      set(this: Slotted, value: unknown): void {
        this[slot]?.set(value)
      },
    }
    found = { slot, descriptor }
    accessors.set(key, found)
  }
  return found
}

/** Makes `target[key]` an own property that goes through `get` and `set`. Without `set`, assignments do nothing. */
export function overlay(target: object, key: Key, get: Slot['get'], set: Slot['set'] = ignore): void {
  const { slot, descriptor } = accessorFor(key)
  ;(target as Slotted)[slot] = { get, set }
  Object.defineProperty(target, key, descriptor)
}

/** The way that `target[key]` behaves now, to be used beneath an overlay. Undefined if there is no such property. */
export function beneath(target: object, key: Key): Slot | undefined {
  const laid = (target as Slotted)[accessorFor(key).slot]
  if (laid !== undefined || !(key in target)) return laid
  let owner = target
  while (!Object.hasOwn(owner, key)) owner = Object.getPrototypeOf(owner)
  let { get, set, value } = Object.getOwnPropertyDescriptor(owner, key) as PropertyDescriptor
  if (get) return { get: () => get.call(target), set: (next) => set?.call(target, next) }
  return { get: () => value, set: (next) => (value = next) }
}

function ignore(): void {}
