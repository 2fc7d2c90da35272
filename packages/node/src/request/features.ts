import { Diagnoser } from '@curfew/context'
import { Budget, type FeatureKind, Overload } from '@curfew/exchange'
import { Heartbeat } from '../heartbeat/heartbeat.ts'
import { StreamLimits } from '../transfer/stream-limits.ts'
import { UploadLimits } from '../transfer/upload-limits.ts'
import { AmbientEvents } from './ambient-events.ts'
import type { Host } from './host.ts'

/** Each is added to a request when its options call for it. `Overload` is first, since a refused request needs no other. */
export const FEATURES: readonly FeatureKind<Host>[] = [
  Overload,
  Budget,
  StreamLimits,
  UploadLimits,
  Heartbeat,
  AmbientEvents,
  Diagnoser,
]
