import { checkCallKeys, invalid } from './invalid.ts'

const OPTIONS = ['parent', 'signal']

/** Throws unless `options` are those of a deadline. A deadline is made for each call, so right ones are checked fast. */
export function checkDeadlineOptions(options: { parent?: { onAbort: unknown }; signal?: AbortSignal }): void {
  // `parent && { parent }` may be false.
  if (options) checkCallKeys(options, OPTIONS)
  const { parent, signal } = options
  if (parent != null && typeof parent.onAbort !== 'function') throw invalid('parent', parent, 'a Deadline')
  if (signal != null && typeof signal.addEventListener !== 'function') throw invalid('signal', signal, 'an AbortSignal')
}

export function checkTracked(name: unknown, promise: unknown): void {
  if (typeof name !== 'string') throw invalid('name', name, "a text that says what is waited for, such as 'render pdf'")
  if (typeof promise === 'function') throw invalid('promise', promise, 'the promise that this function returns')
}
