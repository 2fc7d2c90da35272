import { type Channel, channel } from 'node:diagnostics_channel'

export const channels: Record<'timeout' | 'disconnect' | 'late' | 'finish' | 'shed' | 'settled', Channel> = {
  timeout: channel('curfew:timeout'),
  disconnect: channel('curfew:disconnect'),
  late: channel('curfew:late'),
  finish: channel('curfew:finish'),
  shed: channel('curfew:shed'),
  settled: channel('curfew:settled'),
}

const all = Object.values(channels)

export function hasSubscribers(): boolean {
  return all.some((each) => each.hasSubscribers)
}
