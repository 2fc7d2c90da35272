const KEY = Symbol.for('curfew.ambientUse')

/** `missing`: requests are served, and nothing in the process has said whether their deadline is to be ambient. */
const shared = globalThis as { [KEY]?: 'missing' | 'settled' }

/** Some options have set `ambient`, either way, so the app knows of it. */
export function noteAmbientChoice(): void {
  shared[KEY] = 'settled'
}

/** A request is being served with options that leave `ambient` out. */
export function noteAmbientUnset(): void {
  shared[KEY] ??= 'missing'
}

/** A wrapped pool or client has been called with no deadline. Warns once if no request could have given it one. */
export function warnIfAmbientMissing(caller: string): void {
  if (shared[KEY] !== 'missing') return
  noteAmbientChoice()
  process.emitWarning(`Curfew: ${caller} does not obey the deadline of any request, because \`ambient\` is not set.`, {
    code: 'CURFEW_NOT_AMBIENT',
    detail: 'Add `ambient: true` to the options beside `timeout`. If this is what you want, add `ambient: false`.',
  })
}
