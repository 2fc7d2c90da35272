import { invalid, keysOf, refusePromise, warn } from '@curfew/core/internal'

const METHODS =
  'GET HEAD POST PUT PATCH DELETE OPTIONS QUERY CONNECT TRACE SEARCH PURGE REPORT COPY MOVE LOCK UNLOCK LINK UNLINK ' +
  'MKCOL PROPFIND PROPPATCH ACL BIND UNBIND REBIND CHECKOUT MERGE MKACTIVITY MKCALENDAR M-SEARCH NOTIFY SOURCE ' +
  'SUBSCRIBE UNSUBSCRIBE'
const KEY = new RegExp(`^(${METHODS.replaceAll(' ', '|')}) ([/*{]\\S*)$`)

/** Where the routes cannot be listed, a key is reported if none of this many first requests has matched it. */
const SAMPLE = 1000

interface Entry<Settings> {
  readonly method: string
  readonly pattern: string
  readonly settings: Settings
  /** The paths that the pattern stands for, where there is no router. */
  readonly paths: RegExp
  used: boolean
}

export function isRouteKey(text: string): boolean {
  return KEY.test(text)
}

/** Whether two patterns are the same route's. */
export function isSameRoute(one: string, other: string): boolean {
  return plain(one) === plain(other)
}

/** A pattern without what routers ignore or vary in: the names of parameters, a last slash, and case. */
function plain(pattern: string): string {
  return pattern.replace(/:\w+/g, ':').replace(/\/$/, '').toLowerCase()
}

/** The `routes` option. */
export class RouteTable<Settings extends object> {
  readonly #entries: Entry<Settings>[] = []
  /** By key, both as it was given and made plain. */
  readonly #byKey = new Map<string, Entry<Settings>>()
  #requests = 0
  #isChecked = false

  /** Throws for a key that is malformed, and whatever `parse` throws for a value. */
  constructor(table: unknown, parse: (value: unknown, name: string) => Settings) {
    refusePromise('routes', table)
    if (Object.prototype.toString.call(table) !== '[object Object]') {
      throw invalid('routes', table, "an object such as { 'GET /orders/:id': '2s' }")
    }
    for (const key of keysOf(table as object, isRouteKey)) {
      const [, method, pattern] = KEY.exec(key) ?? []
      if (!method || !pattern) {
        throw invalid('key of routes', key, "a method in capitals, one space and a pattern, such as 'GET /orders/:id'")
      }
      const entry = {
        method,
        pattern,
        settings: parse(Reflect.get(table as object, key), `routes['${key}']`),
        paths: pathsOf(pattern),
        used: false,
      }
      this.#entries.push(entry)
      this.#byKey.set(key, entry)
      if (!this.#byKey.has(plain(key))) this.#byKey.set(plain(key), entry)
    }
  }

  /** The settings for a route, without those that it has of its `own`. HEAD has GET's unless it is listed. */
  settingsFor(method: string, pattern: string, own: object = {}): Settings | undefined {
    const entry = this.#entryFor(method, pattern)
    if (entry === undefined) return undefined
    entry.used = true
    return Object.fromEntries(Object.entries(entry.settings).filter(([name]) => !(name in own))) as Settings
  }

  has(method: string, pattern: string): boolean {
    return this.#entryFor(method, pattern) !== undefined
  }

  allSettings(): Settings[] {
    return this.#entries.map(({ settings }) => settings)
  }

  /** Where there is no router: the first pattern that `path`, which may have a query, matches. */
  patternFor(method: string, path: string): string | undefined {
    const found = this.#entries.find((entry) => entry.method === method && entry.paths.test(path))
    return found?.pattern ?? (method === 'HEAD' ? this.patternFor('GET', path) : undefined)
  }

  /** Warns of the keys that the app does not have as routes. Only the first call does anything. */
  check(hasRoute: (method: string, pattern: string) => boolean): void {
    this.#report(({ method, pattern }) => hasRoute(method, pattern), 'match no route')
  }

  /** In place of `check`, where the routes cannot be listed. Call it for each request. */
  checkByUse(): void {
    if (++this.#requests === SAMPLE) this.#report(({ used }) => used, `have matched none of ${SAMPLE} requests`)
  }

  #entryFor(method: string, pattern: string): Entry<Settings> | undefined {
    return this.#find(`${method} ${pattern}`) ?? (method === 'HEAD' ? this.#find(`GET ${pattern}`) : undefined)
  }

  #find(key: string): Entry<Settings> | undefined {
    return this.#byKey.get(key) ?? this.#byKey.get(plain(key))
  }

  #report(isKnown: (entry: Entry<Settings>) => boolean, problem: string): void {
    if (this.#isChecked) return
    this.#isChecked = true
    const keys = this.#entries.filter((entry) => !isKnown(entry)).map(({ method, pattern }) => `'${method} ${pattern}'`)
    if (keys.length === 0) return
    warn(
      'CURFEW_UNKNOWN_ROUTE',
      `Curfew: these keys of \`routes\` ${problem}: ${keys.join(', ')}.`,
      "Write each pattern as the app declares it, with its router's prefix, as `advisor.limits()` does.",
    )
  }
}

/** A segment that begins with `:` is any one segment, and a last one that begins with `*` is the rest. */
function pathsOf(pattern: string): RegExp {
  const segments = pattern.replace(/\/$/, '').split('/')
  const source = segments.map((segment, index) => {
    if (segment.startsWith('*') && index === segments.length - 1) return '[^?]*'
    return segment.startsWith(':') ? '[^/?]+' : segment.replace(/[^\w]/g, '\\$&')
  })
  return new RegExp(`^${source.join('/')}/?(\\?|$)`)
}
