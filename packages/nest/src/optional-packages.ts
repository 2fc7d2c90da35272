// Nest's filters recognise an exception with `instanceof`, so Curfew needs the very classes that the app has loaded.
// An app may lack either package, and webpack warns of every import that it cannot resolve, even in a `try`. So webpack
// is told to leave these imports alone, and is asked instead whether the app has put the class into the bundle.

type ExceptionClass = new (error: object) => Error

/** Gives `RpcException` or `WsException`. Rejects if the package cannot be loaded. */
export async function exceptionClassFor(type: 'rpc' | 'ws'): Promise<ExceptionClass> {
  const bundled = bundledClassFor(type)
  if (bundled) return bundled
  // Other bundlers take a package for optional only if its import stands in a `try`.
  try {
    if (type === 'rpc') return (await import(/* webpackIgnore: true */ '@nestjs/microservices')).RpcException
    return (await import(/* webpackIgnore: true */ '@nestjs/websockets')).WsException
  } catch (cause) {
    throw new Error(`Curfew could not load @nestjs/${type === 'rpc' ? 'microservices' : 'websockets'}`, { cause })
  }
}

function bundledClassFor(type: 'rpc' | 'ws'): ExceptionClass | undefined {
  if (!import.meta.webpack) return undefined
  try {
    // A weak context adds nothing to the bundle, and may be empty. These paths are not public, and the install checks hold them.
    const load = import.meta.webpackContext('@nestjs', {
      regExp: /^\.\/(microservices\/exceptions\/rpc|websockets\/errors\/ws)-exception\.js$/,
      mode: 'weak',
    })
    if (type === 'rpc') return load('./microservices/exceptions/rpc-exception.js').RpcException as ExceptionClass
    return load('./websockets/errors/ws-exception.js').WsException as ExceptionClass
  } catch {
    // The app has left the package out of its bundle, and loads it from node_modules.
    return undefined
  }
}
