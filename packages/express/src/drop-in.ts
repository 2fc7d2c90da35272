import type { Adapter } from '@curfew/node/adapter'
import { type Args, adapter } from './adapter.ts'

/** For the drop-ins, whose originals end the limit when the client disconnects. */
export const dropInAdapter: Adapter<Args> = {
  ...adapter,
  clientLeft(exchange) {
    adapter.clientLeft?.(exchange)
    exchange.finish()
  },
}
