import { type Channel, channel } from 'node:diagnostics_channel'

type Name = 'timeout' | 'disconnect' | 'late' | 'finish' | 'shed' | 'settled' | 'unsent' | 'ignored'

export const channels: Record<Name, Channel> = {
  timeout: channel('curfew:timeout'),
  disconnect: channel('curfew:disconnect'),
  late: channel('curfew:late'),
  finish: channel('curfew:finish'),
  shed: channel('curfew:shed'),
  settled: channel('curfew:settled'),
  unsent: channel('curfew:unsent'),
  ignored: channel('curfew:ignored'),
}

const all = Object.values(channels)

export function hasSubscribers(): boolean {
  return all.some((each) => each.hasSubscribers)
}
