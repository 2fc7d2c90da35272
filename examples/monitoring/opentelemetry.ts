import { instrument } from 'curfew/otel'

instrument()
