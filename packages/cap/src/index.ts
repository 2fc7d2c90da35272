import { type ServerResponse, STATUS_CODES } from 'node:http'
import { adapter, type Middleware, middleware } from '@curfew/express/internal'
import { type OptionsInput, parseOptions } from '@curfew/node'
import cds, { type EventContext } from '@sap/cds'
import { deadlineOf } from './deadline-of.ts'
import { limitService } from './limit-service.ts'

const INSTALLED = Symbol.for('curfew.cap')

function answerAsOData(_req: unknown, res: ServerResponse): void {
  res.setHeader('Content-Type', 'application/json; charset=utf-8').setHeader('OData-Version', '4.0')
  res.end(JSON.stringify({ error: { code: 'ETIMEDOUT', message: STATUS_CODES[res.statusCode] ?? 'Timeout' } }))
}

function install(): void {
  let limit: Middleware | undefined
  const load = (): Middleware => {
    const settings = parseOptions(cds.env.curfew as OptionsInput | undefined)
    return middleware(
      adapter,
      settings.forward
        ? settings
        : { ...parseOptions<[unknown, ServerResponse]>({ onTimeout: answerAsOData }), ...settings },
    )
  }
  // Options are read when the first service is served: still at start-up, but after server.js has had its say.
  cds.on('serving', (service) => {
    limit ??= load()
    limitService(service)
  })
  const curfew: Middleware = (req, res, next) => (limit ? limit(req, res, next) : next())
  cds.middlewares.add(curfew, { at: 0 })
  Object.defineProperty(cds.EventContext.prototype, 'deadline', {
    configurable: true,
    get(this: EventContext) {
      return deadlineOf(this)
    },
    // CAP copies whatever a request is constructed with onto it.
    set(value: unknown) {
      Object.defineProperty(this, 'deadline', { value, configurable: true, writable: true })
    },
  })
}

// CAP loads @curfew/cap by itself, and the app may import curfew/cap as well.
if (!(INSTALLED in cds)) {
  Object.assign(cds, { [INSTALLED]: true })
  install()
}
