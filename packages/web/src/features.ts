import { Diagnoser } from '@curfew/context'
import { Budget, type FeatureKind } from '@curfew/exchange'
import { Overload } from '@curfew/shed'
import { Heartbeat } from './heartbeat.ts'
import type { WebHost } from './host.ts'
import { StreamLimits } from './stream-limits.ts'
import { UploadLimits } from './upload-limits.ts'

/** Each is added to a request when its options call for it. `Overload` is first, since a refused request needs no other. */
export const FEATURES: readonly FeatureKind<WebHost>[] = [
  Overload,
  Budget,
  StreamLimits,
  UploadLimits,
  Heartbeat,
  Diagnoser,
]
