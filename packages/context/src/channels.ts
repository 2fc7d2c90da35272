import { type Channel, channel } from 'node:diagnostics_channel'

export const channels: Record<'timeout' | 'disconnect' | 'late' | 'finish' | 'shed', Channel> = {
  timeout: channel('curfew:timeout'),
  disconnect: channel('curfew:disconnect'),
  late: channel('curfew:late'),
  finish: channel('curfew:finish'),
  shed: channel('curfew:shed'),
}
