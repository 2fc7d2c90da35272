import cds from '@sap/cds'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect } from 'vitest'
import { addCurfew, app, fatal, onLate, start, stop } from './app.ts'
import { annotations } from './suite/annotations.ts'
import { batches } from './suite/batches.ts'
import { cancel } from './suite/cancel.ts'
import { detached } from './suite/detached.ts'
import { differential, recordPlainApp } from './suite/differential.ts'
import { expiry } from './suite/expiry.ts'
import { privateMembers } from './suite/private-members.ts'
import { remote } from './suite/remote.ts'
import { reports } from './suite/reports.ts'
import { routes } from './suite/routes.ts'
import { shared } from './suite/shared.ts'
import { shields } from './suite/shields.ts'
import { startUp } from './suite/start-up.ts'
import { unawaited } from './suite/unawaited.ts'

const note = (error) => fatal.push(error)

beforeAll(async () => {
  await start()
  await recordPlainApp()
  await addCurfew()
  process.on('unhandledRejection', note).on('uncaughtException', note)
}, 60_000)

beforeEach(async () => {
  app.onRequest = null
  onLate.mockClear()
  await cds.db.run(cds.ql.DELETE.from('Shop.Rows'))
})

afterEach(() => expect(fatal.splice(0)).toEqual([]))

afterAll(async () => {
  process.off('unhandledRejection', note).off('uncaughtException', note)
  await stop()
})

describe(`CAP ${Number.parseInt(cds.version, 10)}`, () => {
  describe('until a limit passes', differential)
  describe('at expiry', expiry)
  describe('$batch', batches)
  describe('@curfew.timeout', annotations)
  describe('a call that nobody awaits', unawaited)
  describe('detached work', detached)
  describe('a remote service', remote)
  describe('work that requests share', shared)
  describe('a shield', shields)
  describe('routes', routes)
  describe('reports', reports)
  describe('cancel()', cancel)
  describe('at start-up', startUp)
  describe('private members', privateMembers)
})
