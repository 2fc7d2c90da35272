import { invalid, parseHeaderName, readOptions, warn } from '@curfew/core/internal'

export type HostTest = (url: URL) => boolean

const ENTRY = /^(\[[\da-f:.]+\]|[^\s:/?#@*\\[\]]+)(?::(\d+))?$/i

/** Checks the `hosts` option. The test that it returns never throws. */
export function parseHosts(hosts: unknown): HostTest {
  if (typeof hosts === 'function') return guard(hosts as HostTest)
  if (!Array.isArray(hosts) || hosts.length === 0) {
    throw invalid('hosts', hosts, "a list of at least one host, such as ['api.stripe.com'], or a function of the URL")
  }
  const listed = new Set(Array.from(hosts, parseEntry))
  return ({ hostname, port, protocol }) =>
    listed.has(hostname) || listed.has(`${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`)
}

/** Spells the host as a `URL` does. */
function parseEntry(entry: unknown, index: number): string {
  const [, host, port] = (typeof entry === 'string' && ENTRY.exec(entry)) || []
  if (host === undefined || !URL.canParse(`http://${entry}`)) {
    const accepted = "'host' or 'host:port', with no scheme or path. For a pattern, make hosts a function of the URL"
    throw invalid(`hosts[${index}]`, entry, accepted)
  }
  const { hostname } = new URL(`http://${host}`)
  return port === undefined ? hostname : `${hostname}:${Number(port)}`
}

/** The app's function runs inside other people's calls, which its failure must not break. */
function guard(test: HostTest): HostTest {
  let hasWarned = false
  return (url) => {
    try {
      const result: unknown = test(url)
      // A promise would count as true for every host.
      if (!(result instanceof Promise)) return Boolean(result)
      result.catch(() => {})
      throw new TypeError('It returned a promise, and must return true or false.')
    } catch (error) {
      if (hasWarned) return false
      // Set first, because the app's logger may make a call of its own.
      hasWarned = true
      const message =
        'Curfew: the `hosts` function of limitOutgoing has failed, so a call is not limited. Make it return true or false for every URL.'
      warn('CURFEW_HOSTS_FAILED', message, error instanceof Error ? error.stack : undefined)
      return false
    }
  }
}

export interface OutgoingOptions {
  /** Whose calls are limited: a list of `host` (on any port) or `host:port`, or a function of the call's URL. */
  hosts: readonly string[] | ((url: URL) => boolean)
  /** Sends the time left in this header, unless the call has a smaller value there. */
  budgetHeader?: string | false | undefined
  /** Whether a call also ends when the request's client disconnects. Default false: it goes on until the request's limit. */
  cancelOnDisconnect?: boolean | undefined
}

/** What one call of `limitOutgoing` has asked for. */
export interface Rule {
  readonly covers: HostTest
  readonly budgetHeader: string | false
  readonly cancelOnDisconnect: boolean
}

/** The rules in force. */
export const rules: Set<Rule> = new Set()

export function parseRule(options: OutgoingOptions): Rule {
  const given = readOptions('options', options, ['hosts', 'budgetHeader', 'cancelOnDisconnect'])
  const { hosts, budgetHeader = false, cancelOnDisconnect = false } = given
  if (typeof cancelOnDisconnect !== 'boolean') throw invalid('cancelOnDisconnect', cancelOnDisconnect, 'true or false')
  return {
    covers: parseHosts(hosts),
    budgetHeader: budgetHeader !== false && parseHeaderName(budgetHeader, 'budgetHeader'),
    cancelOnDisconnect,
  }
}
