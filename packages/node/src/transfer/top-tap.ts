import { type Method, overlay, shortLived } from '@curfew/core/internal'

/**
 * Has `listener` hear each call of a method as the handler makes it, above whatever wraps the method later, such as
 * compression. Returns the function that leaves the tap where it then is, as a plain property.
 */
export function tapOnTop(target: object, name: string, listener: (args: unknown[]) => void): () => void {
  let top: Method
  const cover = (beneath: unknown): void => {
    const tap: Method = shortLived(function (this: unknown, ...args) {
      // A wrapper calls the tap that it has found, and the listener has heard that call already.
      if (tap === top) listener(args)
      return (beneath as Method).apply(this, args)
    })
    top = tap
  }
  cover(Reflect.get(target, name))
  overlay(target, name, () => top, cover)
  return () => void Object.defineProperty(target, name, { value: top, writable: true })
}
