import { beneath, overlay } from './overlay.ts'

/** Decides, call by call, who may still change a response whose deadline has ended. */
export interface Gate {
  /** Whether the code that is running now owns the answer. */
  isOpen(): boolean
  /** A call or assignment was dropped. */
  refused(member: string, args: unknown[]): void
}

type Members = Record<string, unknown>

/**
 * Lays own properties over the named methods and properties of `target`, on top of whatever wraps them already. While
 * the gate is shut, an assignment does nothing, and a method does nothing but run its callback and return `target`.
 * Names that `target` lacks are skipped.
 */
export function guardMembers(target: object, names: readonly string[], gate: Gate): void {
  for (const name of names) {
    const member = (target as Members)[name]
    if (typeof member === 'function') guardMethod(target as Members, name, member as () => unknown, gate)
    else guardProperty(target, name, gate)
  }
}

function guardMethod(target: Members, name: string, method: (...args: unknown[]) => unknown, gate: Gate): void {
  target[name] = function (this: unknown, ...args: unknown[]): unknown {
    if (gate.isOpen()) return method.apply(this ?? target, args)
    gate.refused(name, args)
    const callback = args.findLast((arg) => typeof arg === 'function')
    // A timer, not a microtask: a writer that loops on its callback must not starve the event loop.
    if (callback) setTimeout(callback as () => void, 0)
    // False, as from any closed stream: true would keep `while (res.write(chunk))` spinning.
    return name === 'write' ? false : target
  }
}

export function guardProperty(target: object, name: string, gate: Gate): void {
  const slot = beneath(target, name)
  if (slot) overlay(target, name, slot.get, (value) => (gate.isOpen() ? slot.set(value) : gate.refused(name, [value])))
}
