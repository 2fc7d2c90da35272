import type { Machine } from '@curfew/exchange'

// How `drain` and a transport find each other on Node's response, whichever of them sees it first.

const JOIN: unique symbol = Symbol.for('curfew.drain')
type Marked = { [JOIN]?: (machine: Machine) => void }

/** For `drain`: has `listener` told of a machine that starts for `res` from now on. */
export function onMachine(res: object, listener: (machine: Machine) => void): void {
  ;(res as Marked)[JOIN] = listener
}

/** For a transport that has started `machine`. */
export function joinDrain(res: object, machine: Machine): void {
  ;(res as Marked)[JOIN]?.(machine)
}
