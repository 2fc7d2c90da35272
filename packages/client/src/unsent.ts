import { type RequestDeadline, reportIfWouldBeUnsent, reportUnsent, type Write } from '@curfew/context'
import type { Deadline } from '@curfew/core'

// A call of one of Curfew's own clients may also pass through `limitOutgoing`, and must be reported only once.

/** For each deadline, the calls that a client has reported and `limitOutgoing` has yet to see. */
const reported = new WeakMap<Deadline, Set<Write>>()

/** The call as a write, unless its method only reads. */
export function writeOf(method: string | undefined, host: string | undefined, limit: number): Write | undefined {
  const name = String(method ?? 'GET').toUpperCase()
  return /^(GET|HEAD|OPTIONS)$/.test(name) ? undefined : { method: name, host, limit }
}

/** Keeps `limitOutgoing` from reporting `write` again, until the result is called. */
export function noteReported(write: Write, deadline: Deadline): () => void {
  const writes = reported.get(deadline) ?? new Set()
  reported.set(deadline, writes.add(write))
  return () => void writes.delete(write)
}

/** For `limitOutgoing`: reports `write` as refused with `reason`, or else as one that `dryRun` would have refused. */
export function reportOnce(
  write: Write,
  deadline: Deadline,
  cause: { reason: unknown } | { dryRun: RequestDeadline },
): void {
  const writes = reported.get(deadline)
  const same = [...(writes ?? [])].find(({ method, host }) => method === write.method && host === write.host)
  if (same) writes?.delete(same)
  else if ('reason' in cause) reportUnsent(write, deadline, cause.reason)
  else reportIfWouldBeUnsent(write, cause.dryRun)
}
