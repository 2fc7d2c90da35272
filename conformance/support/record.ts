import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { format } from 'node:util'
import { onTestFinished, vi } from 'vitest'
import { LONG } from './wait.ts'

/** What goes to `console.error` during the current test. */
export function recordErrors() {
  const errors = []
  const spy = vi.spyOn(console, 'error').mockImplementation((error) => errors.push(error?.message ?? String(error)))
  onTestFinished(() => spy.mockRestore())
  return errors
}

/** Curfew's events during the current test, each with its channel's short `name`. */
export function recordEvents(names = ['timeout', 'disconnect', 'late', 'finish', 'shed']) {
  const events = []
  for (const name of names) {
    // A request that an earlier test has left hanging reaches its limit a minute later.
    const listener = (event) => event.elapsed > LONG / 2 || events.push({ name, ...event })
    subscribe(`curfew:${name}`, listener)
    onTestFinished(() => void unsubscribe(`curfew:${name}`, listener))
  }
  return events
}

/** What goes to `console.warn` during the current test. */
export function recordLines() {
  const lines = []
  const spy = vi.spyOn(console, 'warn').mockImplementation((...args) => lines.push(format(...args)))
  onTestFinished(() => spy.mockRestore())
  return lines
}

/** Calls `listener` with each of a channel's events during the current test, as a subscriber gets it. */
export function hear(name, listener) {
  subscribe(`curfew:${name}`, listener)
  onTestFinished(() => void unsubscribe(`curfew:${name}`, listener))
}

/** The process warnings of the current test, which are then not printed. */
export function recordWarnings() {
  const warnings = []
  const spy = vi
    .spyOn(process, 'emitWarning')
    .mockImplementation((message, more) => warnings.push({ message, ...more }))
  onTestFinished(() => spy.mockRestore())
  return warnings
}
