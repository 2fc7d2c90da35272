import { invalid, warn } from '@curfew/core/internal'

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
      const message = 'Curfew: the `hosts` function of limitOutgoing has failed, so a call is not limited.'
      if (!hasWarned) warn('CURFEW_HOSTS_FAILED', message, error instanceof Error ? error.stack : undefined)
      hasWarned = true
      return false
    }
  }
}
