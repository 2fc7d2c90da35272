/**
 * Gives `target` a method of its own, which is made from the plain one. An inherited method is looked up on each call, so
 * that a tracer may patch the class later.
 */
export function wrapMethod<Target extends object, Name extends keyof Target>(
  target: Target,
  name: Name,
  wrap: (plain: Target[Name]) => Target[Name],
): void {
  const holder = Object.hasOwn(target, name) ? { [name]: target[name] } : Object.getPrototypeOf(target)
  const plain = (...args: unknown[]): unknown => holder[name].apply(target, args)
  Object.defineProperty(target, name, { value: wrap(plain as Target[Name]), writable: true, configurable: true })
}
