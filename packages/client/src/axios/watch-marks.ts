/** What interceptors change in order to hide a request, and the signal, which changes when it is read. */
const NO_MARKS = new Set(['auth', 'baseURL', 'data', 'headers', 'params', 'signal', 'url'])

/**
 * Returns a function that says whether a member of `config` has been set since. An interceptor that is going to retry
 * keeps its count there, since nothing else reaches the next attempt.
 */
export function watchMarks(config: unknown): () => boolean {
  const members: Record<string, unknown> = Object(config)
  const names = (): string[] => Object.keys(members).filter((name) => !NO_MARKS.has(name))
  const before = new Map(names().map((name) => [name, members[name]]))
  return () => names().some((name) => !Object.is(before.get(name), members[name]))
}
