let found: typeof globalThis | undefined

/** The global object of Node's main context. Jest gives each test file another. Other runtimes may have no `vm`. */
export function mainGlobal(): typeof globalThis {
  try {
    found ??= process.getBuiltinModule('node:vm').runInThisContext('globalThis')
  } catch {}
  found ??= globalThis
  return found
}
