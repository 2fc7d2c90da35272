// A heartbeat sends headers before the handler has set its own. These are the rules for those headers on every transport.

/** These would describe a body that is not the one on the wire. */
const UNKNOWABLE = ['content-length', 'content-encoding', 'content-range', 'accept-ranges', 'etag', 'last-modified']

/** The headers that a first beat changes. Those with no value are to be removed. */
export function beatHeaders(type: string, caching = 'no-store'): [name: string, value?: string][] {
  // no-transform keeps compression, here or in a proxy, from holding the beats back.
  const control = /no-transform/.test(caching) ? caching : `${caching}, no-transform`
  const removed = UNKNOWABLE.map((name): [string] => [name])
  return [...removed, ['Content-Type', type], ['Cache-Control', control], ['X-Accel-Buffering', 'no']]
}

/** Frameworks set these unasked, and the client loses nothing by them. */
const UNMISSED =
  /^(content-(length|encoding)|transfer-encoding|etag|last-modified|accept-ranges|vary|connection|keep-alive|date)$/

/** These describe an error page or a redirect's note, whose body is not passed on. */
const OF_THE_PAGE = /^(content-(type|security-policy)|x-content-type-options|cache-control)$/

/** These ask for no more caching than the `no-store` that the client got. */
const UNCACHED = /\b(no-store|no-cache|max-age=0)\b/

/** Whether the handler's response is one that can follow status 200. A 206 is a part, and the whole was promised. */
export function isSuccess(status: number): boolean {
  return status >= 200 && status < 300 && status !== 206
}

/** Whether the client is none the worse if the header `name` is not `wanted`, in a response with `status`. */
export function isNoLoss(name: string, wanted: unknown, status: number): boolean {
  if (UNMISSED.test(name) || ((status >= 300 || wanted === undefined) && OF_THE_PAGE.test(name))) return true
  // An error page may clear every header, and the client is none the worse for keeping them.
  if (status >= 400 && wanted === undefined) return true
  return name === 'cache-control' && UNCACHED.test(String(wanted))
}

/** Whether two values of the header `name` say the same. Frameworks add a charset of UTF-8 to a type unasked. */
export function saysTheSame(name: string, one: unknown, other: unknown): boolean {
  return name === 'content-type' ? plainType(one) === plainType(other) : String(one) === String(other)
}

/** The lost headers `names`, after `:status` if that is lost too. A failure's status reaches the client in the body. */
export function withLostStatus(names: string[], status: number): string[] {
  return status !== 200 && status < 400 ? [':status', ...names] : names
}

function plainType(type: unknown): string {
  return String(type)
    .toLowerCase()
    .replace(/[\s"]/g, '')
    .replace(/;charset=utf-?8/, '')
}
