import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { format } from 'node:util'
import { currentDeadline, setLogger } from '@curfew/node'
import { onTestFinished, TestRunner, vi } from 'vitest'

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
    hear(name, (event) => events.push({ name, ...event }))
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

/** Calls `listener` with each of a channel's events about the current test's requests, as a subscriber gets it. */
export function hear(name, listener) {
  const { startTime } = TestRunner.getCurrentTest().result
  // A handler can outlive its test. The `elapsed` of a finish includes a wait at a proxy, so it does not date a request.
  const isOwn = ({ elapsed }) => name === 'finish' || elapsed <= Date.now() - startTime + 2
  const subscriber = (event) => isOwn(event) && listener(event)
  subscribe(`curfew:${name}`, subscriber)
  onTestFinished(() => void unsubscribe(`curfew:${name}`, subscriber))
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

/** Sets a logger for the current test. It keeps its entries and the ambient deadline of each, and needs its `this`. */
export function recordLogger() {
  const logger = {
    lines: [],
    errors: [],
    deadlines: [],
    warn(line) {
      this.lines.push(line)
      this.deadlines.push(currentDeadline())
    },
    error(error) {
      this.errors.push(error)
      this.deadlines.push(currentDeadline())
    },
  }
  setLogger(logger)
  onTestFinished(() => setLogger(undefined))
  return logger
}
