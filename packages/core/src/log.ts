import { choices } from './choices.ts'

// Everything that Curfew logs passes through here or through `warn`, so that `setLogger` gets all of it.

/** Writes `line` to the logger that `setLogger` was given. With none, `fallback` writes it. */
export function logLine(line: string, fallback = (text: string): unknown => console.warn('%s', text)): unknown {
  return (choices().logger?.warn ?? fallback)(line)
}

/** Writes `error` to the logger that `setLogger` was given. With none, `fallback` writes it. */
export function logError(error: unknown, fallback: (error: unknown) => unknown = console.error): unknown {
  return (choices().logger?.error ?? fallback)(error)
}
