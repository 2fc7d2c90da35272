/** What the app's options have said that holds for the whole process. */
export interface Choices {
  /** `missing`: requests are served, and no options have said whether their deadline is to be ambient. */
  ambient?: 'missing' | 'chosen'
  /** Whether any options have said `ignoreAbortErrors: false`. Jobs and pools have no such option, and follow that. */
  throwsAbortErrors?: boolean
  /** Whether any request has been given a deadline, so that this process is a server. */
  hasServed?: boolean
  /** Whether `drain` has marked any response. */
  hasDrained?: boolean
  /** Functions that write to the logger that `setLogger` was given, and never throw. */
  logger?: { warn: (message: string) => void; error: (error: unknown) => void } | undefined
}

const KEY = Symbol.for('curfew.choices')
const shared = globalThis as { [KEY]?: Choices }

/** The one record that all loaded copies of Curfew share. */
export function choices(): Choices {
  shared[KEY] ??= {}
  return shared[KEY]
}
