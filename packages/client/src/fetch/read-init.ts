/** What fetch reads from its second argument, whether it is an own property, an inherited one or a getter. */
const MEMBERS = [
  'body',
  'cache',
  'credentials',
  'dispatcher',
  'duplex',
  'headers',
  'integrity',
  'keepalive',
  'method',
  'mode',
  'priority',
  'redirect',
  'referrer',
  'referrerPolicy',
  'signal',
  'window',
]

/**
 * A plain copy of `options` that means the same to fetch once a signal is added. `options` may be any object, such as a
 * Request that is being forwarded. `given` is the first argument, if that is a Request.
 */
export function readInit(options: object, given: Request | undefined): RequestInit {
  // Unknown members stay, for a runtime or a framework whose fetch has options of its own.
  const { timeout, idle, deadline, budgetHeader, ...init } = options as Record<string, unknown>
  for (const name of MEMBERS) {
    const value = name in init ? undefined : (options as Record<string, unknown>)[name]
    if (value !== undefined) init[name] = value
  }
  const hasReferrer = given && (given.referrer !== 'about:client' || given.referrerPolicy !== '')
  if (hasReferrer && MEMBERS.every((name) => init[name] === undefined)) {
    // Any member at all, and so our signal, makes fetch forget a Request's referrer. Later versions of Node forget it
    // even without one, so a Request with no body is copied to see what this one would keep.
    const { referrer, referrerPolicy } = given
    const kept = new Request(new Request('http://localhost', { referrer, referrerPolicy }))
    Object.assign(init, { referrer: kept.referrer, referrerPolicy: kept.referrerPolicy })
  }
  return init
}
