/** Gives a process warning, or writes to the console where the runtime has none. */
export function warn(code: string, message: string, detail?: string): void {
  if (typeof globalThis.process?.emitWarning === 'function') process.emitWarning(message, { code, detail })
  else console.warn(`[${code}] ${message} ${detail ?? ''}`)
}
