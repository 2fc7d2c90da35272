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

/** Throws unless `value` is an object whose keys are all among `known`. */
export function checkKeys(name: string, value: unknown, known: readonly string[]): void {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw invalid(name, value, `an object with any of ${known.join(', ')}`)
  }
  for (const [key, entry] of Object.entries(value)) {
    if (known.includes(key)) continue
    throw new TypeError(`Curfew: unknown key ${show(key)} (${show(entry)}) in ${name}. Accepted: ${known.join(', ')}.`)
  }
}

function show(value: unknown): string {
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' && typeof value !== 'string') return String(value)
  try {
    return JSON.stringify(value)
  } catch {
    return 'an object'
  }
}
