// What this package uses of its servers that is not public. Each use does nothing where the member has gone, and a test
// named for it then fails.

/**
 * Aborts the signal that copies of a request follow on @hono/node-server, which nothing public can reach. That server's
 * request gives its controller through a method under a symbol.
 */
export function abortInnerSignal(request: Request, reason: Error): void {
  const key = Object.getOwnPropertySymbols(Object.getPrototypeOf(request)).find(
    ({ description }) => description === 'getAbortController',
  )
  if (key) Reflect.get(request, key).call(request).abort(reason)
}

/**
 * The body of `response`. If reading it throws, the response is left as it was. @hono/node-server keeps a response's
 * arguments in an own property, which it deletes before it checks them. With that property it sends a response that
 * fails the check, such as a 204 with a body.
 */
export function bodyOf(response: Response): Response['body'] {
  const before = Object.getOwnPropertyDescriptors(response)
  try {
    return response.body
  } catch (error) {
    Object.defineProperties(response, before)
    throw error
  }
}

/** Whether Bun holds the body of `response` as a string, bytes or a file. Only its printed form tells that. */
export function printsAsBlob(bun: { inspect(value: unknown): string }, response: Response): boolean {
  return /^ {2}((Blob|File|FileRef) \(|bodyUsed: false$)/m.test(bun.inspect(response))
}
