import { callHook } from './call-hook.ts'
import { describe } from './overlay.ts'

export type Method = (this: unknown, ...args: unknown[]) => unknown

/** Decides, call by call, who may still change a response whose deadline has ended. */
export interface Gate {
  /** What the callback of a dropped call is given. */
  readonly reason?: unknown
  /** Whether the code that is running now owns the answer. `value` is what it is about to give `member`. */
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
type Guarded = Record<string, unknown> & { [GUARD]: { gate: Gate; beneath: Map<string, unknown> } }
const methods = new Map<string, Method>()
const accessors = new Map<string, PropertyDescriptor>()

/**
 * Lays own properties over the named methods and properties of `target`, on top of whatever wraps them already. While
 * the gate is shut, an assignment does nothing, and a method does nothing but fail its callback and return `target`.
 * Names that `target` lacks, or that are guarded already, are skipped. A target keeps its first gate.
 */
export function guardMembers(target: object, names: readonly string[], gate: Gate): void {
  const guarded = target as Guarded
  if (!Object.hasOwn(target, GUARD)) guarded[GUARD] = { gate, beneath: new Map() }
  const { beneath } = guarded[GUARD]
  for (const name of names) {
    if (beneath.has(name)) continue
    // Merely reading `statusMessage` makes HTTP/2 warn.
    const member = name === 'statusMessage' ? undefined : guarded[name]
    if (typeof member === 'function') {
      beneath.set(name, member)
      guarded[name] = methods.get(name) ?? shareMethod(name)
    } else if (name in target) {
      beneath.set(name, describe(target, name))
      Object.defineProperty(target, name, accessors.get(name) ?? shareAccessor(name))
    }
  }
}

function shareMethod(name: string): Method {
  const callsBack = CALLS_BACK.test(name)
  const method: Method = function (...args) {
    const { gate, beneath } = (this as Guarded)[GUARD]
    if (gate.isOpen(name, args[0])) {
      const own = beneath.get(name) as Method
      return gate.pass ? gate.pass(name, own, this, args) : own.apply(this, args)
    }
    gate.refused(name, args, method)
    const callback = callsBack && args.findLast((arg) => typeof arg === 'function')
    // A timer, not a microtask: a writer that loops on its callback must not starve the event loop.
    if (callback) setTimeout(callHook, 0, () => callback(gate.reason), gate.report?.bind(gate))
    // False, as from any closed stream: true would keep `while (res.write(chunk))` spinning.
    return name === 'write' ? false : this
  }
  methods.set(name, method)
  return method
}

function shareAccessor(name: string): PropertyDescriptor {
  const accessor = {
    configurable: true,
    get(this: Guarded): unknown {
      const own = this[GUARD].beneath.get(name) as PropertyDescriptor
      return own.get ? own.get.call(this) : own.value
    },
    set(this: Guarded, value: unknown): void {
      const { gate, beneath } = this[GUARD]
      const own = beneath.get(name) as PropertyDescriptor
      if (!gate.isOpen(name, value)) gate.refused(name, [value])
      else if (own.get) own.set?.call(this, value)
      else own.value = value
    },
  }
  accessors.set(name, accessor)
  return accessor
}
