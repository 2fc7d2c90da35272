import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { unsupported } from '@curfew/core/internal'

let version: string | undefined

/** Throws unless the Nest that this package has loaded is a major whose inner methods it knows. */
export function checkVersion(): void {
  version ??= installedVersion()
  if (version !== '' && !/^1[012]\./.test(version)) throw unsupported('Nest', '10, 11 or 12', version)
}

function installedVersion(): string {
  try {
    const entry = createRequire(import.meta.url).resolve('@nestjs/core')
    return JSON.parse(readFileSync(join(dirname(entry), 'package.json'), 'utf8')).version
  } catch {
    // A bundle has no manifest to read. Each method that is wrapped is still checked by name.
    return ''
  }
}
