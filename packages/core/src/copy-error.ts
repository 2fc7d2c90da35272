/**
 * An error of the same class and with the same members, for code that needs to change an error which other requests may
 * hold. Its `cause` is that of `error`, or else `error` itself. A `toJSON` that a library has put on `error` is left out.
 */
export function copyError<Failure extends object>(error: Failure): Failure {
  const copy = Object.setPrototypeOf(new Error('', { cause: error }), Object.getPrototypeOf(error))
  // A DOMException has the first three as getters, which work only on the original.
  for (const key of ['name', 'message', 'code', ...Reflect.ownKeys(error)]) {
    if (key === 'toJSON' || !(key in error)) continue
    const enumerable = Object.prototype.propertyIsEnumerable.call(error, key)
    Object.defineProperty(copy, key, { value: Reflect.get(error, key), enumerable, configurable: true, writable: true })
  }
  return copy
}
