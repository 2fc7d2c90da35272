/** The error for a wrong argument or option: its name, its value, and what is accepted. */
export function invalid(name: string, value: unknown, accepted: string): TypeError {
  return new TypeError(`Curfew: invalid ${name}: ${show(value)}. Accepted: ${accepted}.`)
}

/** The error for a framework or client that is too old or too new. `found` is its version, where that is known. */
export function unsupported(name: string, supported: string, found?: string): Error {
  return new Error(
    `Curfew: ${found ? `${name} ${found}` : `this version of ${name}`} is not supported. Use ${name} ${supported}.`,
  )
}

/** Throws unless `value` is an object of options whose keys, which may be its class's getters, are all among `known`. */
export function checkKeys(name: string, value: unknown, known: readonly string[]): void {
  refusePromise(name, value)
  if (!holdsOptions(value)) throw invalid(name, value, `an object with any of ${known.join(', ')}`)
  for (const key of keysOf(value, (each) => known.includes(each))) {
    if (!known.includes(key)) throw unknownKey(name, value, key, known)
  }
}

/**
 * As `checkKeys`, but fast, for options that come with each call. An object that has one of them, as a `Request` has
 * `signal`, may inherit whatever else it likes.
 */
export function checkCallKeys(options: object, known: readonly string[]): void {
  const isPlain = options?.constructor === Object
  if (!isPlain && !known.some((key) => key in Object(options))) checkKeys('options', options, known)
  for (const key in options) {
    if (known.includes(key)) continue
    if (isPlain) checkKeys('options', options, known)
    else if (Object.hasOwn(options, key)) throw unknownKey('options', options, key, known)
  }
}

/** Checks as `checkKeys` does, and returns a plain copy of what is given. A method of a class keeps its `this`. */
export function readOptions<T>(name: string, value: T, known: readonly string[]): T {
  checkKeys(name, value, known)
  const copy: Record<string, unknown> = {}
  for (const key of known) {
    const option = (value as typeof copy)[key]
    if (option === undefined) continue
    copy[key] = typeof option === 'function' && !Object.hasOwn(value as object, key) ? option.bind(value) : option
  }
  return copy as T
}

/** Throws for options whose `await` is missing. */
export function refusePromise(name: string, value: unknown): void {
  if (isThenable(value)) throw invalid(name, value, 'what the promise resolves to, so await it first')
}

/** The own keys of `value`, and the getters and values that it inherits. Beside own keys, those count only if one `isOption`. */
export function keysOf(value: object, isOption: (key: string) => boolean): string[] {
  const own = Object.keys(value)
  const inherited: string[] = []
  for (let from = Object.getPrototypeOf(value); from && from !== Object.prototype; from = Object.getPrototypeOf(from)) {
    for (const [key, member] of Object.entries(Object.getOwnPropertyDescriptors(from))) {
      const isData = member.get || (member.enumerable && typeof member.value !== 'function')
      if (isData && key !== '__proto__' && !own.includes(key)) inherited.push(key)
    }
  }
  return own.length === 0 || inherited.some(isOption) ? [...own, ...inherited] : own
}

/** A Map, a Date and their like keep what they hold where no key shows it. */
function holdsOptions(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false
  return kindOf(value) === 'Object' || Object.keys(value).length > 0
}

function unknownKey(name: string, options: object, key: string, known: readonly string[]): TypeError {
  const entry = Object.hasOwn(options, key) ? show(Reflect.get(options, key)) : 'from its class or prototype'
  return new TypeError(`Curfew: unknown key ${show(key)} (${entry}) in ${name}. Accepted: ${known.join(', ')}.`)
}

function isThenable(value: unknown): boolean {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
}

function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1)
}

function show(value: unknown): string {
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' && typeof value !== 'string') return String(value)
  if (isThenable(value)) return 'a promise'
  if (!['Object', 'Array', 'String', 'Null'].includes(kindOf(value))) return `an instance of ${kindOf(value)}`
  try {
    return JSON.stringify(value)
  } catch {
    return 'an object'
  }
}
