import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { unsupported, warn } from '@curfew/node/adapter'
import { startingCall } from './handler-run.ts'
import { invokeHttp, proxy, route, sortErrors } from './http-route.ts'
import { invokeMessage } from './message.ts'
import { exchangeOf } from './platform.ts'
import { wrapNest } from './private-members.ts'
import { select } from './route-filter.ts'

/** Puts Curfew in the path of every Nest handler in the process. One without a deadline runs as it did. */
export function hookIntoNest(): void {
  checkVersion()
  wrapNest({
    route,
    proxy,
    select,
    filters: sortErrors,
    invoke(invocation) {
      // A GraphQL field must not touch the response that it shares.
      if (invocation.type !== 'http') return invokeMessage(invocation)
      const exchange = exchangeOf(invocation.args[0])
      return exchange ? invokeHttp(invocation, exchange) : invocation.proceed(invocation.interceptors, invocation.start)
    },
    argument: (value) => (value instanceof Promise ? (startingCall()?.gate(value) ?? value) : value),
  })
}

let version: string | undefined

/** Throws unless the Nest that this package has loaded is a major whose inner methods it knows. */
function checkVersion(): void {
  version ??= installedVersion()
  if (version !== '' && !/^1[012]\./.test(version)) throw unsupported('Nest', '10, 11 or 12', version)
}

function installedVersion(): string {
  const ours = nestFrom(import.meta.url)
  // A bundle has no manifest to read. Each method that is wrapped is still checked by name.
  if (ours === undefined) return ''
  const apps = nestFrom(process.argv[1])
  if (apps && apps.entry !== ours.entry) {
    warn(
      'CURFEW_TWO_NESTS',
      `Curfew has loaded Nest ${ours.version} from ${ours.entry}, but the app has Nest ${apps.version} from ${apps.entry}, ` +
        'so no timeout will work. Install Curfew beside the app’s own Nest, and not higher up in the workspace.',
    )
  }
  return ours.version
}

function nestFrom(file: string | undefined): { entry: string; version: string } | undefined {
  try {
    // webpack would warn of this call and replace its result with a number, so it must not see the call.
    const entry = import.meta.webpack ? undefined : createRequire(file as string).resolve('@nestjs/core')
    if (entry === undefined) return undefined
    return { entry, version: JSON.parse(readFileSync(join(dirname(entry), 'package.json'), 'utf8')).version }
  } catch {
    return undefined
  }
}
