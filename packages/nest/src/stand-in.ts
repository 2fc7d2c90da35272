export type Method = (this: unknown, ...args: unknown[]) => unknown

/** Makes `other` look like `method` to Nest and to other decorators, and returns it. */
export function standInFor(method: Method, other: Method): Method {
  for (const key of Reflect.getMetadataKeys(method))
    Reflect.defineMetadata(key, Reflect.getMetadata(key, method), other)
  // By this it also has the properties of `method`, and the metadata that is put there later.
  Object.setPrototypeOf(other, method)
  return Object.defineProperties(other, { name: { value: method.name }, length: { value: method.length } })
}
