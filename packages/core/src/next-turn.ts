/** Resolves with `value` in the next turn of the event loop. A retry loop that fails sooner would freeze the process. */
export function nextTurn<T = void>(value?: T): Promise<T> {
  return new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(() => resolve(value as T)))
}
