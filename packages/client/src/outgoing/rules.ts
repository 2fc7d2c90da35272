import { invalid, parseHeaderName, readOptions } from '@curfew/core/internal'
import { type HostTest, parseHosts } from './hosts.ts'

export interface OutgoingOptions {
  /** Whose calls are limited: a list of `host` (on any port) or `host:port`, or a function of the call's URL. */
  hosts: readonly string[] | ((url: URL) => boolean)
  /** Sends the time left in this header, unless the call has a smaller value there. */
  budgetHeader?: string | false | undefined
  /** Whether a call also ends when the request's client leaves. Default false: it goes on until the request's limit. */
  cancelOnDisconnect?: boolean | undefined
}

/** What one call of `limitOutgoing` has asked for. */
export interface Rule {
  readonly covers: HostTest
  readonly budgetHeader: string | false
  readonly cancelOnDisconnect: boolean
}

/** The rules in force. */
export const rules: Set<Rule> = new Set()

export function parseRule(options: OutgoingOptions): Rule {
  const given = readOptions('options', options, ['hosts', 'budgetHeader', 'cancelOnDisconnect'])
  const { hosts, budgetHeader = false, cancelOnDisconnect = false } = given
  if (typeof cancelOnDisconnect !== 'boolean') throw invalid('cancelOnDisconnect', cancelOnDisconnect, 'true or false')
  return {
    covers: parseHosts(hosts),
    budgetHeader: budgetHeader !== false && parseHeaderName(budgetHeader, 'budgetHeader'),
    cancelOnDisconnect,
  }
}
