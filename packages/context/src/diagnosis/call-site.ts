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
  const places = String(stack)
    .split('\n')
    .flatMap((line) => /^\s+at (?:async )?(?:.*? \()?(.+:\d+):\d+\)?$/.exec(line)?.[1] ?? [])
  // The first is this file's, whose folder holds all of Curfew, however that was linked or installed.
  const own = places[0]?.replace(/(context.src.diagnosis.)?[^/\\]*$/, '') ?? ''
  const place = places.find((each) => !each.startsWith(own) && !/^node:|[/\\]node_modules[/\\]/.test(each))
  return place?.replace(/^file:\/\//, '')
}
