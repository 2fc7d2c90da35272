import type { Middleware } from '@curfew/express/adapter'
import { unsupported } from '@curfew/node/adapter'
import cds, { type EventContext } from '@sap/cds'
import { answerDisconnects } from './answer-disconnects.ts'
import { AppLimits } from './app-limits.ts'
import { detachConnecting } from './connecting.ts'
import { copySharedMessages } from './copy-messages.ts'
import { guardDatabase } from './database.ts'
import { deadlinesOf } from './deadlines-of.ts'
import { detachBackgroundWork } from './detach.ts'
import { drainFirst } from './drain-first.ts'
import { limitRemoteCalls } from './limit-remote-calls.ts'
import { limitService } from './limit-service.ts'
import { reportRejections } from './report-rejections.ts'
import { separateShields } from './shields.ts'
import { forgiveRefusals, reportRefusals } from './transaction.ts'

const INSTALLED = Symbol.for('curfew.cap')

function install(): void {
  let app: AppLimits | undefined
  // Options are read when the first service is served: still at start-up, but after server.js has had its say.
  cds.on('serving', (service) => {
    app ??= start()
    app.serve(service)
    // CAP announces no service that lacks a protocol. All the others have been by then.
    queueMicrotask(limitInnerServices)
  })
  cds.on('connect', guardDatabase)
  const curfew: Middleware = (req, res, next) => (app ? app.middleware(req, res, next) : next())
  cds.middlewares.add(curfew, { at: 0 })
  answerDisconnects()
  Object.defineProperty(cds.EventContext.prototype, 'deadline', {
    configurable: true,
    get(this: EventContext) {
      return deadlinesOf(this)?.deadline
    },
    // CAP copies whatever a request is constructed with onto it.
    set(value: unknown) {
      Object.defineProperty(this, 'deadline', { value, configurable: true, writable: true })
    },
  })
}

function limitInnerServices(): void {
  for (const service of Object.values(cds.services)) {
    if (service instanceof cds.ApplicationService) limitService(service, () => undefined)
  }
}

function start(): AppLimits {
  const app = new AppLimits(cds.env.curfew)
  if (cds.db) guardDatabase(cds.db)
  detachBackgroundWork()
  forgiveRefusals()
  reportRefusals()
  separateShields()
  reportRejections()
  copySharedMessages()
  detachConnecting()
  limitRemoteCalls()
  if (app.drain) drainFirst(app.drain)
  return app
}

if (!/^(9|10)\./.test(cds.version)) throw unsupported('@sap/cds', '9 or 10', cds.version)

// CAP loads @curfew/cap by itself, and the app may import curfew/cap as well.
if (!(INSTALLED in cds)) {
  Object.assign(cds, { [INSTALLED]: true })
  install()
}
