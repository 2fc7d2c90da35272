/**
 * Gives `target` a method of its own, and returns a way to call the one that it had. An inherited one is looked up on
 * each call, so that a tracer may patch the class later.
 */
export function replaceMethod<Target extends object, Name extends keyof Target>(
  target: Target,
  name: Name,
  method: Target[Name],
): Target[Name] {
  type Methods = Record<Name, (...args: unknown[]) => unknown>
  const owner: Methods = Object.hasOwn(target, name) ? { [name]: target[name] } : Object.getPrototypeOf(target)
  Object.defineProperty(target, name, { value: method, writable: true, configurable: true })
  return ((...args: unknown[]) => owner[name].apply(target, args)) as Target[Name]
}
