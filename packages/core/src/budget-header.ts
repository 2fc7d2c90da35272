import { invalid } from './invalid.ts'

const GRPC = 'grpc-timeout'
const GRPC_UNITS = { n: 1e-6, u: 1e-3, m: 1, S: 1000, M: 60_000, H: 3_600_000 }

export function parseHeaderName(value: unknown, name: string): string {
  if (typeof value === 'string' && /^[\w!#$%&'*+.^`|~-]+$/.test(value)) return value.toLowerCase()
  throw invalid(name, value, "a header name, such as 'grpc-timeout', or false")
}

/** The milliseconds that a header's value grants. Anything outside its grammar, repeats included, grants Infinity. */
export function readBudget(name: string, value: unknown): number {
  if (typeof value !== 'string') return Infinity
  if (name !== GRPC) return /^\d{1,10}$/.test(value) ? Number(value) : Infinity
  if (!/^\d{1,8}[HMSmun]$/.test(value)) return Infinity
  return Number(value.slice(0, -1)) * GRPC_UNITS[value.at(-1) as keyof typeof GRPC_UNITS]
}

/**
 * The header's value for the time `left`, rounded down, but at least 1 ms: gRPC and Connect allow no zero, and to Envoy
 * it means no limit. Undefined when it is too long for the grammar.
 */
export function writeBudget(name: string, left: number): string | undefined {
  const ms = Math.max(left, 1)
  if (name !== GRPC) return ms < 1e10 ? String(Math.floor(ms)) : undefined
  const unit = (['m', 'S', 'M', 'H'] as const).find((unit) => ms / GRPC_UNITS[unit] < 1e8)
  return unit && `${Math.floor(ms / GRPC_UNITS[unit])}${unit}`
}
