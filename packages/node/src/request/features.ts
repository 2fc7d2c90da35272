import { Diagnoser } from '@curfew/context'
import { Budget, type FeatureKind } from '@curfew/exchange'
import { Overload } from '@curfew/shed'
import { Heartbeat } from '../heartbeat/heartbeat.ts'
import { StreamLimits } from '../transfer/stream-limits.ts'
import { UploadLimits } from '../transfer/upload-limits.ts'
import { AmbientEvents } from './ambient-events.ts'
import type { NodeHost } from './host.ts'

/** Each is added to a request when its options call for it. `Overload` is first, since a refused request needs no other. */
export const FEATURES: readonly FeatureKind<NodeHost>[] = [
  Overload,
  Budget,
  StreamLimits,
  UploadLimits,
  Heartbeat,
  AmbientEvents,
  Diagnoser,
]
