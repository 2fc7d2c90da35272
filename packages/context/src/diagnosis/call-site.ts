/** A client's own frames can put its caller 29 deep. */
const DEPTH = 40

/** V8 formats `stack` when it is first read, which costs five times its capture. */
export interface Stack {
  readonly stack?: string
}

export function captureStack(): Stack {
  const { stackTraceLimit } = Error
  Reflect.set(Error, 'stackTraceLimit', DEPTH)
  const error = new Error()
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit)
  return error
}

/** The first place in the stack that is the app's: not Node's, a package's or Curfew's. */
export function callSiteOf({ stack }: Stack): string | undefined {
  return appPlaceIn(placesIn(String(stack)))
}

/** Where `error` was made: in the app if its stack reaches that, or else in a package. */
export function throwSiteOf({ stack, message }: Error): string | undefined {
  // The message may hold text from a request, which must not pass for a frame.
  const places = placesIn(String(stack).replace(String(message), ''))
  return appPlaceIn(places) ?? places[0]
}

let ownFolder: string | undefined

function placesIn(stack: string): string[] {
  const places = stack
    .split('\n')
    .flatMap((line) => /^\s+at (?:async )?(?:.*? \()?(.+:\d+):\d+\)?$/.exec(line)?.[1] ?? [])
  return places.map((place) => place.replace(/^file:\/\//, ''))
}

function appPlaceIn(places: string[]): string | undefined {
  // This file's folder holds all of Curfew, however that was linked or installed.
  ownFolder ??= placesIn(String(captureStack().stack))[0]?.replace(/(context.src.diagnosis.)?[^/\\]*$/, '') ?? ''
  const own = ownFolder
  return places.find((each) => !each.startsWith(own) && !/^node:|[/\\]node_modules[/\\]/.test(each))
}
