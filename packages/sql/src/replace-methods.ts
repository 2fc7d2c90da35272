/**
 * Gives `target` methods of its own, and returns the ones that it had, to be called on `target`. An inherited one is
 * looked up on each call, so that a tracer may patch the class later.
 */
export function replaceMethods<Target extends object, Name extends keyof Target>(
  target: Target,
  methods: Pick<Target, Name>,
): Pick<Target, Name> {
  const plain = Object.create(Object.getPrototypeOf(target))
  for (const [name, value] of Object.entries(methods)) {
    if (Object.hasOwn(target, name)) Object.defineProperty(plain, name, { value: target[name as Name] })
    Object.defineProperty(target, name, { value, writable: true, configurable: true })
  }
  return plain
}
