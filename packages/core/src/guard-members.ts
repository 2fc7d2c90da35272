import { callHook } from './call-hook.ts'
import { describe } from './overlay.ts'

export type Method = (this: unknown, ...args: unknown[]) => unknown

/** Decides, call by call, who may still change a response whose deadline has ended. */
export interface WriteGate {
  /** What the callback of a dropped call is given. */
  readonly reason?: unknown
  /** Whether the code that is running now owns the response. `value` is what it is about to give `member`. */
  isOpen(member?: string, value?: unknown): boolean
  /** Makes a call that is let through. Without this, the method is simply called. */
  pass?(member: string, method: Method, target: unknown, args: unknown[]): unknown
  /** A call or assignment was dropped. `by` is the guard's own function, which the refused code has called. */
  refused(member: string, args: unknown[], by?: Method): void
  /** The callback of a dropped call threw. */
  report?(error: unknown): void
}

/** Methods whose last argument is told the outcome. Other methods take functions too: serialisers, listeners. */
const CALLS_BACK = /^(write|end|write(Continue|Processing|EarlyHints|Information)|sendFile|download|render)$/

// Thousands of requests can expire together, so the guard makes no closure: every target shares one function or
// accessor per name, which finds the gate and the member beneath it under this key.
const GUARD = Symbol('curfew.guard')
type Guarded = Record<string, unknown> & { [GUARD]: { gate: WriteGate; beneath: unknown[] } }

/** `index` is where `beneath` keeps the member. */
type Shared = { index: number; method: Method; accessor: PropertyDescriptor }
const shared = new Map<string, Shared>()

/**
 * Lays own properties over the named methods and properties of `target`, on top of whatever wraps them already. While
 * the gate is shut, an assignment does nothing, and a method does nothing but fail its callback and return `target`.
 * Names that `target` lacks, or that are guarded already, are skipped. A target keeps its first gate.
 */
export function guardMembers(target: object, names: readonly string[], gate: WriteGate): void {
  const guarded = target as Guarded
  if (!Object.hasOwn(target, GUARD)) guarded[GUARD] = { gate, beneath: new Array(shared.size) }
  const { beneath } = guarded[GUARD]
  for (const name of names) {
    const { index, method, accessor } = shared.get(name) ?? share(name)
    if (beneath[index] !== undefined) continue
    // Merely reading `statusMessage` makes HTTP/2 warn.
    const member = name === 'statusMessage' ? undefined : guarded[name]
    if (typeof member === 'function') {
      beneath[index] = member
      guarded[name] = method
    } else if (name in target) {
      beneath[index] = describe(target, name)
      Object.defineProperty(target, name, accessor)
    }
  }
}

function share(name: string): Shared {
  const index = shared.size
  const entry = { index, method: guardedMethod(name, index), accessor: guardedAccessor(name, index) }
  shared.set(name, entry)
  return entry
}

function guardedMethod(name: string, index: number): Method {
  const callsBack = CALLS_BACK.test(name)
  const method: Method = function (...args) {
    const { gate, beneath } = (this as Guarded)[GUARD]
    if (gate.isOpen(name, args[0])) {
      const own = beneath[index] as Method
      return gate.pass ? gate.pass(name, own, this, args) : own.apply(this, args)
    }
    gate.refused(name, args, method)
    const callback = callsBack && args.findLast((arg) => typeof arg === 'function')
    // A timer, not a microtask: a writer that loops on its callback must not starve the event loop.
    if (callback) setTimeout(callHook, 0, () => callback(gate.reason), gate.report?.bind(gate))
    // False, as from any closed stream: true would keep `while (res.write(chunk))` spinning.
    return name === 'write' ? false : this
  }
  return method
}

function guardedAccessor(name: string, index: number): PropertyDescriptor {
  return {
    configurable: true,
    get(this: Guarded): unknown {
      const own = this[GUARD].beneath[index] as PropertyDescriptor
      return own.get ? own.get.call(this) : own.value
    },
    set(this: Guarded, value: unknown): void {
      const { gate, beneath } = this[GUARD]
      const own = beneath[index] as PropertyDescriptor
      if (!gate.isOpen(name, value)) gate.refused(name, [value])
      else if (own.get) own.set?.call(this, value)
      else own.value = value
    },
  }
}
