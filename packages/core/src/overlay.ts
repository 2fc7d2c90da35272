/** How one property of one object is read and written. */
interface Slot {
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

/** The descriptor that governs `target[key]`, its own or an inherited one. The property must exist. */
export function describe(target: object, key: Key): PropertyDescriptor {
  return Object.getOwnPropertyDescriptor(target, key) ?? describe(Object.getPrototypeOf(target), key)
}

function ignore(): void {}
