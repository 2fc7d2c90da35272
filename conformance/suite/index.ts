import { beforeEach, describe } from 'vitest'
import { enterTest, type Target } from '../support/target.ts'
import { answerSuite } from './answer.ts'
import { budgetSuite } from './budget.ts'
import { diagnosisSuite } from './diagnosis.ts'
import { differentialSuite } from './differential.ts'
import { disconnectSuite } from './disconnect.ts'
import { drainSuite } from './drain.ts'
import { errorPathSuite } from './error-path.ts'
import { eventSuite } from './events.ts'
import { failingStepSuite } from './failing-steps.ts'
import { faultSuite } from './faults.ts'
import { heartbeatSuite } from './heartbeat.ts'
import { heartbeatFailureSuite } from './heartbeat-failure.ts'
import { heartbeatLossSuite } from './heartbeat-losses.ts'
import { heldResponseSuite } from './held-response.ts'
import { lateSuite } from './late.ts'
import { lifetimeSuite } from './lifetime.ts'
import { limitSuite } from './limits.ts'
import { loggerSuite } from './logger.ts'
import { neighbourSuite } from './neighbours.ts'
import { orderSuite } from './orders.ts'
import { outgoingSuite } from './outgoing.ts'
import { ownershipSuite } from './ownership.ts'
import { queueSuite } from './queue.ts'
import { rehearsalSuite } from './rehearsal.ts'
import { routeTableSuite } from './route-table.ts'
import { settlingSuite } from './settling.ts'
import { shedSuite } from './shed.ts'
import { signalSuite } from './signal.ts'
import { stormSuite } from './storm.ts'
import { streamSuite } from './stream.ts'
import { streamEndSuite } from './stream-end.ts'
import { takeoverSuite } from './takeover.ts'
import { transactionSuite } from './transaction.ts'
import { uploadSuite } from './upload.ts'
import { workLifetimeSuite } from './work-lifetime.ts'
import { writeSuite } from './writes.ts'

/** What a new adapter should pass first. */
export const BASIC = [answerSuite, limitSuite, signalSuite, disconnectSuite, lateSuite]

const ALL = [
  ...BASIC,
  takeoverSuite,
  settlingSuite,
  transactionSuite,
  faultSuite,
  failingStepSuite,
  errorPathSuite,
  neighbourSuite,
  heldResponseSuite,
  heartbeatSuite,
  heartbeatFailureSuite,
  heartbeatLossSuite,
  streamSuite,
  streamEndSuite,
  uploadSuite,
  budgetSuite,
  ownershipSuite,
  outgoingSuite,
  writeSuite,
  queueSuite,
  shedSuite,
  rehearsalSuite,
  routeTableSuite,
  diagnosisSuite,
  loggerSuite,
  eventSuite,
  drainSuite,
  lifetimeSuite,
  workLifetimeSuite,
  orderSuite,
  differentialSuite,
  stormSuite,
]

/** Everything that must be the same on every framework. */
export function conformance(target: Target, suites = ALL) {
  describe(target.name, () => {
    beforeEach((context) => enterTest(target, context))
    for (const suite of suites) suite(target)
  })
}
