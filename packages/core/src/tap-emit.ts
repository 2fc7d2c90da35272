import { shortLived } from './short-lived.ts'

/** Passes an event on to its listeners, or to the tap beneath. */
export type Emit = (event: string | symbol, ...args: unknown[]) => boolean

/**
 * Sends every event of `emitter` through `tap`, which passes it on with `emit` or keeps it back. This is for where a
 * listener will not do, because it cannot stop an event or because its presence changes what Node does. Returns `emit`.
 */
export function tapEmit(emitter: object, tap: (emit: Emit, event: string | symbol, args: unknown[]) => boolean): Emit {
  const tapped = emitter as { emit: Emit }
  const emit = tapped.emit.bind(emitter)
  tapped.emit = shortLived((event, ...args) => tap(emit, event, args))
  return emit
}
