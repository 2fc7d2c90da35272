import cds, { type Service } from '@sap/cds'
import { type Batch, type BatchPart, findBatch } from './batch.ts'
import { exchangeOf } from './deadlines-of.ts'
import { errorFor } from './error-for.ts'

/** How long a part's response waits for its rollback, after which CAP lets the app's `on('error')` handlers reword it. */
const GRACE = 50

type Work = (tx: Service) => unknown

const limited = new WeakSet<Service>()

/**
 * Has each part of a `$batch` to `service` answered at its limit. CAP runs a part in `service.tx()` and answers once
 * that has ended, but a rollback waits for the running statement, and a handler for `succeeded` or `failed` may be slow.
 */
export function limitParts(service: Service): void {
  if (limited.has(service)) return
  limited.add(service)
  // A proxy keeps the members that CAP has put on the function.
  const value = new Proxy(service.tx, {
    apply(tx, self: Service, args: unknown[]) {
      const [work] = args
      const exchange = typeof work === 'function' && !self.context && cds.context && exchangeOf(cds.context)
      const batch = exchange && findBatch(exchange)
      return batch ? runPart(batch, (each) => tx.call(self, each), work as Work) : tx.apply(self, args)
    },
  })
  Object.defineProperty(service, 'tx', { value, configurable: true, writable: true })
}

/** Settles as the transaction does, or rejects just after its part's expiry and leaves it to end by itself. */
async function runPart(batch: Batch, transact: (work: Work) => unknown, work: Work): Promise<unknown> {
  let part: BatchPart | undefined
  let unsubscribe: (() => void) | undefined
  let timer: NodeJS.Timeout | undefined
  try {
    return await new Promise((resolve, reject) => {
      const ended = transact(async (tx) => {
        try {
          return await work(tx)
        } finally {
          // Only now has CAP a response for each of the part's requests.
          part = tx.context && batch.findPart(tx.context)
          if (part) part.awaited = true
          unsubscribe = part?.expiry.onAbort((reason) => (timer = setTimeout(reject, GRACE, reason)))
        }
      })
      Promise.resolve(ended).then(resolve, reject)
    })
  } catch (error) {
    throw part && error === part.expiry.reason ? errorFor(part, part, error) : error
  } finally {
    clearTimeout(timer)
    unsubscribe?.()
    if (part) batch.close(part)
  }
}
