import { type Method, overlay, shortLived } from '@curfew/core/internal'

type Listener = (args: unknown[]) => void

interface Tap {
  readonly listeners: Listener[]
  settle(): void
}

const TAPS: unique symbol = Symbol('curfew.taps')
type Tapped = { [TAPS]?: Record<string, Tap | undefined> }

/**
 * Has `listener` hear each call of a method as the handler makes it, above whatever wraps the method later, such as
 * compression. Returns the function that leaves the tap where it then is, as a plain property. All the listeners of one
 * method share one tap.
 */
export function tapOnTop(target: object, name: string, listener: Listener): () => void {
  const tapped = target as Tapped
  tapped[TAPS] ??= {}
  const taps = tapped[TAPS]
  taps[name] ??= layTap(target, name, taps)
  taps[name].listeners.push(listener)
  return taps[name].settle
}

function layTap(target: object, name: string, taps: Record<string, Tap | undefined>): Tap {
  const listeners: Listener[] = []
  let top: Method
  const cover = (beneath: unknown): void => {
    const tap: Method = shortLived(function (this: unknown, ...args) {
      // A wrapper calls the tap that it has found, and the listeners have heard that call already.
      if (tap === top) for (const listener of listeners) listener(args)
      return (beneath as Method).apply(this, args)
    })
    top = tap
  }
  const settle = (): void => {
    if (taps[name]?.settle !== settle) return
    taps[name] = undefined
    Object.defineProperty(target, name, { value: top, writable: true })
  }
  cover(Reflect.get(target, name))
  overlay(target, name, () => top, cover)
  return { listeners, settle }
}
