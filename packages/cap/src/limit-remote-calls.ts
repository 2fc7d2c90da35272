import { AsyncLocalStorage } from 'node:async_hooks'
import { finished, Readable } from 'node:stream'
import { Deadline } from '@curfew/core'
import { runCall } from '@curfew/node/adapter'
import cds, { type Request, type Service } from '@sap/cds'
import { deadlinesOf, exchangeOf } from './deadlines-of.ts'
import { isDetached } from './detach.ts'
import { isRemoteCall, sdkMiddlewaresOf } from './private-members.ts'
import { limitOf } from './transaction.ts'
import { callTo } from './unsent.ts'

/** Ends with the remote call that is being made. Not the request's own deadline: CAP rewrites the error that it gets. */
const calling = new AsyncLocalStorage<Deadline | undefined>()
const tapped = new WeakSet<object>()

/**
 * Makes each call to a remote service fail at its request's expiry, and closes its connection. A call outlives a client
 * that disconnects, because other requests may be waiting for its result.
 */
export function limitRemoteCalls(): void {
  const { handle } = cds.Service.prototype
  cds.Service.prototype.handle = function (req) {
    if (!this.isExternal) return handle.call(this, req)
    const deadlines = isDetached(req) ? undefined : deadlinesOf(req)
    const send = (): Promise<unknown> => handle.call(this, req)
    if (deadlines === undefined) return calling.getStore() ? calling.run(undefined, send) : send()
    const { rollback } = deadlines
    const exchange = exchangeOf(req)
    if (rollback.aborted || (exchange?.settings.enforce === false && !limitOf(req)?.shield)) {
      exchange?.reportCall(callTo(this, req), rollback.reason)
    }
    tapSdk(this)
    tapFetch()
    return runCall(rollback, () => sendUnder(deadlines.expiry, req, send), { until: deadlines.expiry })
  }
}

async function sendUnder(expiry: Deadline, req: Request, send: () => Promise<unknown>): Promise<unknown> {
  const call = new Deadline(Infinity)
  const unsubscribe = expiry.onAbort(() => {
    // The abort fails a stream that the handler may not be reading yet, and an error with no listener is fatal.
    if (req.results instanceof Readable) req.results.on('error', () => {})
    call.cancel()
  })
  try {
    return await calling.run(call, send)
  } finally {
    if (req.results instanceof Readable) req.results.once('close', unsubscribe)
    else unsubscribe()
  }
}

function tapSdk(service: Service): void {
  const middlewares = sdkMiddlewaresOf(service)
  if (middlewares === undefined || tapped.has(middlewares.timeout)) return
  const { timeout } = middlewares
  middlewares.timeout = (options) => {
    const send = timeout(options)
    return (config) => {
      const call = calling.getStore()
      return send(call ? Object.assign(config, { signal: call.signal }) : config)
    }
  }
  tapped.add(middlewares.timeout)
}

/** Asked at each call, because a test's mock may have replaced `fetch` since. A proxy keeps the mock's own members. */
function tapFetch(): void {
  if (typeof globalThis.fetch !== 'function' || tapped.has(fetch)) return
  globalThis.fetch = new Proxy(fetch, {
    apply(plain, self, args: Parameters<typeof fetch>) {
      const call = calling.getStore()
      const [input, init] = args
      return call && isRemoteCall(init) ? fetchUnder(call, plain, input, init) : plain.apply(self, args)
    },
  })
  tapped.add(fetch)
}

/** CAP's signal carries its `requestTimeout`. Either signal stops the call, up to the end of its body. */
async function fetchUnder(
  call: Deadline,
  plain: typeof fetch,
  input: Parameters<typeof fetch>[0],
  init: RequestInit,
): Promise<Response> {
  const both = new Deadline(Infinity, { parent: call, signal: init.signal || undefined })
  let response: Response | undefined
  try {
    response = await plain(input, { ...init, signal: both.signal })
    return response
  } finally {
    if (response?.body instanceof ReadableStream) finished(response.body as never, () => both.release())
    else both.release()
  }
}
