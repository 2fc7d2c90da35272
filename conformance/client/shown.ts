import { inspect } from 'node:util'

/** All that a logger could print of `error` and its causes. */
export function shown(error) {
  if (!error) return ''
  return inspect(error, { depth: 12 }) + JSON.stringify(error) + shown(error.cause)
}
