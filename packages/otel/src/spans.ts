import type { CurfewEvent } from '@curfew/context'
import { context, createContextKey, type Span, SpanStatusCode, trace } from '@opentelemetry/api'
import type { Listeners } from './metrics.ts'

/** Where OpenTelemetry's HTTP instrumentation keeps the server span. */
const RPC_METADATA = createContextKey('OpenTelemetry SDK Context Key RPC_METADATA')

export const markSpans: Listeners = {
  timeout: (event) => mark(event, 'curfew.timeout', event.phase),
  shed: (event) => mark(event, 'curfew.shed', 'shed'),
  disconnect: (event) => mark(event, 'curfew.disconnect', undefined),
}

function mark(
  { kind, route, limit, enforced, diagnosis, error }: CurfewEvent,
  name: string,
  phase: string | undefined,
): void {
  const span = kind === 'job' ? trace.getActiveSpan() : serverSpan()
  if (kind === 'call' || !span?.isRecording()) return
  const attributes = { ...(phase && { 'curfew.phase': phase }), 'curfew.enforced': enforced }
  span.addEvent(name, {
    ...attributes,
    ...(kind === 'job' && { 'curfew.job.name': route }),
    ...(limit !== Infinity && { 'curfew.limit': limit / 1000 }),
    ...(diagnosis && { 'curfew.diagnosis': String(diagnosis) }),
  })
  // The span around a job may be a request's, whose handler can catch the error and succeed.
  if (kind === 'job') return
  // A client that disconnects is not a failure of the server's, and nor is a timeout in a dry run.
  if (phase) span.setAttributes(attributes)
  if (phase && enforced) span.setStatus({ code: SpanStatusCode.ERROR, message: error?.message ?? 'Refused' })
}

/** Under Express's instrumentation the active span is a middleware's, which has ended. */
function serverSpan(): Span | undefined {
  const metadata = context.active().getValue(RPC_METADATA) as { span?: Span } | undefined
  return metadata?.span ?? trace.getActiveSpan()
}
