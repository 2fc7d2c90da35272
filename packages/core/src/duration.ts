import ms from 'ms'
import { invalid } from './invalid.ts'

/** Milliseconds, or text such as `'5s'`, `'1.5 min'` or `'5000'`. `Infinity` is no limit. */
export type Duration = number | string

/** Returns `value` in milliseconds. Anything that is not a duration throws a TypeError that calls it `name`. */
export function parseDuration(value: Duration, name = 'duration'): number {
  const parsed = typeof value === 'string' ? parseText(value.trim()) : value
  if (typeof parsed === 'number' && !Number.isNaN(parsed)) return parsed
  throw invalid(name, value, "milliseconds (5000, '5000', Infinity) or a number with a unit ('5s', '1.5 min')")
}

function parseText(text: string): number | undefined {
  if (text === 'Infinity') return Infinity
  return text === '' ? undefined : ms(text as ms.StringValue)
}

/** A limit in milliseconds, where `false` is Infinity. Zero is refused: elsewhere it means "off", here "passed". */
export function parseLimit(value: unknown, name: string): number {
  const limit = value === false ? Infinity : parseDuration(value as Duration, name)
  if (limit > 0) return limit
  throw invalid(name, value, 'a duration above zero; use false for no limit')
}
