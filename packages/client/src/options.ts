import { type Deadline, type Duration, parseDuration } from '@curfew/core'
import { checkKeys, invalid, parseHeaderName, parseLimit, refusePromise } from '@curfew/core/internal'

/** A client's defaults, each of which one call can override. */
export interface ClientOptions {
  /** One budget for queueing, connecting, redirects, retries and the last byte of the body. Default 30 s. */
  timeout?: Duration | false | undefined
  /** Sends the time left in this header: `grpc-timeout` in its own grammar, any other in milliseconds. */
  budgetHeader?: string | false | undefined
}

export interface CallOptions extends ClientOptions {
  /** The call also ends with this. Default: the ambient deadline. */
  deadline?: Deadline | undefined
}

export interface IdleOption {
  /** The longest silence within the response's body, while it is being read. */
  idle?: Duration | false | undefined
}

export interface CallSettings {
  timeout: number
  idle: number
  budgetHeader: string | false
  deadline: Deadline | undefined
  /** Whether the caller has named `deadline`. If not, a client may have filled in the ambient one. */
  isDeadlineGiven: boolean
}

/** Checks a client's defaults when it is built. */
export function checkDefaults(defaults: ClientOptions & IdleOption, ...more: 'idle'[]): void {
  checkKeys('options', defaults, ['timeout', 'budgetHeader', ...more])
  if (defaults.timeout !== undefined) parseLimit(defaults.timeout, 'timeout')
  settingsFor(defaults, {})
}

/** Not `instanceof`, since another installed copy of Curfew may have made it. */
export function isDeadline(value: unknown): value is Deadline {
  return typeof (value as Deadline | undefined)?.onAbort === 'function'
}

/** One call's timeout may be computed, so zero or less is no error there: it has already passed. */
export function settingsFor(defaults: ClientOptions & IdleOption, call: CallOptions & IdleOption): CallSettings {
  refusePromise('options', call)
  const timeout = call.timeout ?? defaults.timeout ?? 30_000
  const { idle = defaults.idle ?? false, deadline } = call
  const { budgetHeader = defaults.budgetHeader ?? false } = call
  if (deadline != null && !isDeadline(deadline)) throw invalid('deadline', deadline, 'a Deadline')
  return {
    timeout: timeout === false ? Infinity : parseDuration(timeout, 'timeout'),
    idle: parseLimit(idle, 'idle'),
    budgetHeader: budgetHeader !== false && parseHeaderName(budgetHeader, 'budgetHeader'),
    deadline,
    isDeadlineGiven: deadline != null,
  }
}
