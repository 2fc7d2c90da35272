// The one thing that Curfew changes on `process`. A listener would not do: its presence alone keeps every other error
// from ending the process, and the app's own listeners would still hear ours, and exit. Only Bun leaves no choice.

/** Returns true to have an unhandled rejection or an uncaught exception count as handled. */
export type Claim = (error: unknown, isRejection: boolean) => boolean

type Emit = (this: unknown, event: unknown, ...args: unknown[]) => boolean

/** Kept on the process, so that all loaded copies of Curfew share it. */
interface Hook {
  /** One list for each copy. */
  readonly claims: Set<Claim[]>
  readonly wrappers: WeakSet<Emit>
  /** The getter of `process.emit`, by which the hook sees that it is still in place. */
  get?: () => Emit
}

type Process = { emit: Emit }

/** Puts the hook back in place, unless it still is. Undefined until the first abort. */
let renew: (() => Hook) | undefined

/** Offers `claims` the process's unhandled errors from now on. It may be called again, with the same list. */
export function hookProcess(claims: Claim[]): void {
  if (typeof globalThis.process?.emit !== 'function') return
  if (renew === undefined) renew = start(claims)
  else renew()
}

function start(claims: Claim[]): () => Hook {
  const { process: real } = mainGlobal()
  const isFirst = !(Symbol.for('curfew.processHook') in real)
  const main = real === process ? undefined : inMainContext()
  const patch = (): Hook => (main?.patchEmit ?? patchEmit)(real as unknown as Process)
  const hook = patch()
  hook.claims.add(main?.weakly(claims) ?? claims)
  // The claims last as long as the test file does, also after `jest.resetModules()`.
  if (main) Object.defineProperty(process, Symbol('curfew.claims'), { value: claims })
  if (isFirst && 'Deno' in globalThis) listenOnDeno(hook)
  else if (isFirst && 'Bun' in globalThis) listenOnBun(hook)
  return patch
}

/**
 * Jest runs each test file in a context of its own, with a copy of `process` on which Node announces nothing. Any function
 * or object of that context holds all of it, so what is left on the real process is compiled again in the main one. These
 * four functions must therefore use nothing else of this module.
 */
function inMainContext(): { patchEmit: typeof patchEmit; weakly: typeof weakly } | undefined {
  const source = `${[patchEmit, weakly, wrap, isClaimed].join(';')}; return { patchEmit: ${patchEmit.name}, weakly: ${weakly.name} }`
  try {
    const main = process.getBuiltinModule('node:vm').runInThisContext(`(() => { 'use strict'; ${source} })()`)
    // A tool that has instrumented these functions, as for coverage, makes this throw.
    main.patchEmit({ emit() {} })
    return main
  } catch {
    return undefined
  }
}

function patchEmit(target: Process): Hook {
  const key = Symbol.for('curfew.processHook')
  if (!(key in target)) Object.defineProperty(target, key, { value: { claims: new Set(), wrappers: new WeakSet() } })
  const hook: Hook = Reflect.get(target, key)
  if (hook.get && Object.getOwnPropertyDescriptor(target, 'emit')?.get === hook.get) return hook
  let emit = wrap(target.emit, hook)
  hook.get = () => emit
  // An accessor, because signal-exit, which execa loads, later assigns the `emit` that it found when it was loaded.
  const set = (next: Emit): void => {
    emit = wrap(next, hook)
  }
  Object.defineProperty(target, 'emit', { get: hook.get, set, configurable: true, enumerable: true })
  return hook
}

/** A list that stands in for `claims` without holding them. */
function weakly(claims: Claim[]): Claim[] {
  const ref = new WeakRef(claims)
  return [(error, isRejection) => ref.deref()?.some((claim) => claim(error, isRejection)) ?? false]
}

/** Deno calls `process.emit` only if that has a listener. A listener for its own event changes nothing by being there. */
function listenOnDeno(hook: Hook): void {
  const scope = globalThis as unknown as EventTarget
  scope.addEventListener('unhandledrejection', (event: Event & { reason?: unknown }) => {
    if (!isClaimed(hook, 'unhandledRejection', [event.reason])) return
    event.preventDefault()
    event.stopImmediatePropagation()
  })
}

/** Bun never calls `process.emit`, so there it takes a listener, which steps aside for a rejection that is not ours. */
function listenOnBun(hook: Hook): void {
  const listen = (): unknown => process.prependListener('unhandledRejection', listener)
  const listener = (error: unknown): void => {
    if (isClaimed(hook, 'unhandledRejection', [error]) || process.listenerCount('unhandledRejection') > 1) return
    process.off('unhandledRejection', listener)
    Promise.reject(error)
    setImmediate(listen)
  }
  listen()
}

function wrap(emit: Emit, hook: Hook): Emit {
  if (hook.wrappers.has(emit)) return emit
  const wrapper: Emit = function (event, ...args) {
    return isClaimed(hook, event, args) || emit.call(this, event, ...args)
  }
  hook.wrappers.add(wrapper)
  return wrapper
}

function isClaimed(hook: Hook, event: unknown, [error, origin]: unknown[]): boolean {
  const isRejection = event === 'unhandledRejection'
  // With the other origin, a script's top-level `await` has failed, or Node was told to be strict. Both are to exit.
  const isException =
    (event === 'uncaughtException' || event === 'uncaughtExceptionMonitor') && origin !== 'unhandledRejection'
  return (isRejection || isException) && [...hook.claims].flat().some((claim) => claim(error, isRejection))
}

let found: typeof globalThis | undefined

/** The global object of Node's main context. Jest gives each test file another. Other runtimes may have no `vm`. */
export function mainGlobal(): typeof globalThis {
  try {
    found ??= process.getBuiltinModule('node:vm').runInThisContext('globalThis')
  } catch {}
  found ??= globalThis
  return found
}
