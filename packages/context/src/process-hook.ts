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

const HOOK: unique symbol = Symbol.for('curfew.processHook')
let realProcess: { emit: Emit; [HOOK]?: Hook } | undefined

/** Offers `claims` the process's unhandled errors from now on. It may be called any number of times. */
export function hookProcess(claims: Claim[]): void {
  realProcess ??= findProcess()
  if (typeof realProcess?.emit !== 'function') return
  if (!realProcess[HOOK]) {
    const hook: Hook = { claims: new Set(), wrappers: new WeakSet() }
    Object.defineProperty(realProcess, HOOK, { value: hook })
    if ('Deno' in globalThis) listenOnDeno(hook)
    else if ('Bun' in globalThis) listenOnBun(hook)
  }
  const hook = realProcess[HOOK] as Hook
  hook.claims.add(claims)
  if (hook.get && Object.getOwnPropertyDescriptor(realProcess, 'emit')?.get === hook.get) return
  let emit = wrap(realProcess.emit, hook)
  hook.get = () => emit
  // An accessor, because signal-exit, which execa loads, later assigns the `emit` that it found when it was loaded.
  const set = (next: Emit): void => {
    emit = wrap(next, hook)
  }
  Object.defineProperty(realProcess, 'emit', { get: hook.get, set, configurable: true, enumerable: true })
}

/** Jest gives tests a copy of `process`, on which Node announces nothing. Other runtimes may have no `vm`. */
function findProcess(): typeof realProcess {
  try {
    return process.getBuiltinModule('node:vm').runInThisContext('process')
  } catch {
    return globalThis.process as typeof realProcess
  }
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
