import { type CallOptions, type IdleOption, isDeadline, settingsFor } from './options.ts'

type Given = Partial<Record<keyof (CallOptions & IdleOption), unknown>>

/**
 * Curfew's options among those that a library passes to the global fetch. The library has never heard of Curfew, so a
 * value that Curfew would refuse, or take for time that is up, is the library's own.
 */
export function fromLibrary(given: Given): CallOptions & IdleOption {
  const ours: CallOptions & IdleOption = {}
  for (const name of ['timeout', 'idle', 'deadline', 'budgetHeader'] as const) {
    if (given[name] === undefined) continue
    const option = { [name]: given[name] }
    try {
      if (settingsFor({}, option).timeout > 0) Object.assign(ours, option)
    } catch {}
  }
  return ours
}

/**
 * Curfew's options in an object where the app also keeps its own data: got's `context` or axios's config. A value of a
 * type that Curfew never takes is the app's. Text that is misspelt is passed on, to be refused.
 */
export function fromApp({ timeout, deadline, budgetHeader }: Given): CallOptions {
  return {
    timeout: limitFromApp(timeout),
    deadline: isDeadline(deadline) ? deadline : undefined,
    budgetHeader: budgetHeader === false || typeof budgetHeader === 'string' ? budgetHeader : undefined,
  }
}

/** As `fromApp`, for one limit. */
export function limitFromApp(value: unknown): CallOptions['timeout'] {
  return value === false || typeof value === 'string' || typeof value === 'number' ? value : undefined
}
