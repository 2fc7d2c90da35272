import { logLine } from './log.ts'

/** Gives a warning to the app's logger. With none, it is a process warning, or a console line where the runtime has none. */
export function warn(code: string, message: string, detail?: string): void {
  logLine(`[${code}] ${message}${detail ? ` ${detail}` : ''}`, (line) =>
    typeof globalThis.process?.emitWarning === 'function'
      ? process.emitWarning(message, { code, detail })
      : console.warn(line),
  )
}

const missing = new Set<string>()

/** Warns, once for each `member`, that this version of `product` lacks a private member that Curfew uses. */
export function warnOfMissing(product: string, member: string, consequence: string): void {
  if (missing.has(member)) return
  missing.add(member)
  warn(
    'CURFEW_UNSUPPORTED_VERSION',
    `Curfew: this version of ${product} has no ${member}, so ${consequence}.`,
    `Upgrade Curfew, or use a version of ${product} that it supports.`,
  )
}
