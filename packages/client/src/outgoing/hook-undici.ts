import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { mainGlobal } from '@curfew/context'
import { DISPATCHER_KEYS } from '../private-members.ts'
import { type Dispatcher, limitDispatch } from './limit-dispatch.ts'

type Globals = Record<symbol, Dispatcher | undefined>

/** Under Jest, Node's fetch looks in the main context's global object, and the `undici` package in the test file's. */
let scopes: Globals[] = []

/** A wrapper has this member, and so has what `compose` or another copy of Curfew makes of a wrapper. */
const IS_LIMITED = Symbol('curfew.limited')

/** The dispatcher inside each wrapper. */
const wrapped = new WeakMap<Dispatcher, Dispatcher>()

/** When to look for a dispatcher that the app has set since: before a server's handler runs, and at any undici call. */
const OCCASIONS = ['http.server.request.start', 'undici:request:create']

/** Limits the calls through undici's global dispatcher that a rule covers. Node's fetch uses that too. Returns the undo. */
export function hookUndici(): () => void {
  // Node sets its dispatcher when it loads its own undici, which this brings about.
  if (typeof Headers === 'function') new Headers()
  scopes = [...new Set([globalThis, mainGlobal()])] as unknown as Globals[]
  wrapGlobals()
  for (const name of OCCASIONS) subscribe(name, wrapGlobals)
  return () => {
    for (const name of OCCASIONS) unsubscribe(name, wrapGlobals)
    // A wrapper that the app has built on stays, and with no rules it passes everything on.
    for (const globals of scopes) {
      for (const key of DISPATCHER_KEYS) {
        const inner = wrapped.get(globals[key] as Dispatcher)
        if (inner) globals[key] = inner
      }
    }
  }
}

function wrapGlobals(): void {
  for (const globals of scopes) {
    for (const key of DISPATCHER_KEYS) {
      const dispatcher = globals[key]
      if (dispatcher && !Reflect.get(dispatcher, IS_LIMITED)) Reflect.set(globals, key, wrap(dispatcher))
    }
  }
}

/** Not `compose`, which rewrites handlers into a dialect that the undici of another version does not speak. */
function wrap(dispatcher: Dispatcher): Dispatcher {
  const dispatch: Dispatcher['dispatch'] = (options, handler) => limitDispatch(dispatcher, options, handler)
  const wrapper = new Proxy(dispatcher, {
    get(target, key) {
      if (key === IS_LIMITED) return true
      if (key === 'dispatch') return dispatch
      const value = Reflect.get(target, key)
      // These may use private fields. `request` and its like must get the wrapper, since they call `this.dispatch`.
      return key === 'close' || key === 'destroy' ? value?.bind(target) : value
    },
  })
  wrapped.set(wrapper, dispatcher)
  return wrapper
}
