import { Server } from 'node:net'

const TRAPS = ['set', 'has', 'defineProperty', 'getOwnPropertyDescriptor', 'getPrototypeOf', 'ownKeys']

/** Whether Curfew's own code has made the access that is being trapped, and not the framework, Node or the test. */
function isCurfews() {
  const limit = Error.stackTraceLimit
  Error.stackTraceLimit = 8
  const frames = new Error().stack.split('\n').slice(1)
  Error.stackTraceLimit = limit
  const caller = frames.find((frame) => /:\d+\)?$/.test(frame) && !frame.includes(import.meta.filename))
  return /\/packages\/\w+\/src\//.test(caller)
}

/**
 * Lists each read, write and call that Curfew makes on the objects given to `watch`, and on those that it reaches
 * through them. The step at index `failing` throws. As with Next's Proxy, members get the real object as `this`.
 */
export function failingSteps(failing = -1) {
  const [steps, targets, proxies] = [[], new WeakMap(), new WeakMap()]
  const real = (value) => targets.get(value) ?? value

  function step(name) {
    if (steps.push(name) - 1 === failing) throw new Error(`${name} has failed`)
  }

  function get(name, target, key) {
    const isCounted = isCurfews()
    const path = `${name}.${String(key)}`
    if (isCounted) step(path)
    const value = Reflect.get(target, key)
    // A symbol holds what Curfew or the framework has put there for itself.
    const isFollowed = isCounted && typeof key === 'string'
    if (key === 'constructor') return value
    if (typeof value !== 'function') return isFollowed ? watch(path, value) : value
    return (...args) => {
      // Node's parser calls `push`, and Curfew only passes that call on.
      if (isCounted && key !== 'push') step(`${path}()`)
      const result = value.apply(target, args.map(real))
      return isFollowed ? watch(`${path}()`, result) : result
    }
  }

  function watch(name, target) {
    if (Object(target) !== target || targets.has(target) || target instanceof Promise) return target
    // All requests share the server, and Curfew knows it by its identity.
    if (target instanceof Server) return target
    if (proxies.has(target)) return proxies.get(target)
    const trap = (kind) => (_target, key, value) => {
      if (isCurfews()) step(`${kind} ${name}.${String(key ?? '')}`)
      return Reflect[kind](target, key, kind === 'set' ? real(value) : value)
    }
    const traps = Object.fromEntries(TRAPS.map((kind) => [kind, trap(kind)]))
    const proxy = new Proxy(target, { ...traps, get: (_target, key) => get(name, target, key) })
    targets.set(proxy, target)
    proxies.set(target, proxy)
    return proxy
  }

  return { steps, watch, real }
}
