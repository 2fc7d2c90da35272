import type { Deadline } from '@curfew/core'

// A call of one of Curfew's own clients may also pass through `limitOutgoing`, and must be reported only once.

type Target = { readonly method: string; readonly host?: string | undefined }

/** For each deadline, the calls that a client has reported and `limitOutgoing` has yet to see. */
const reported = new WeakMap<Deadline, Set<Target>>()

/** Keeps `limitOutgoing` from reporting the call to `target` again, until the result is called. */
export function noteReported(target: Target, deadline: Deadline): () => void {
  const targets = reported.get(deadline) ?? new Set()
  reported.set(deadline, targets.add(target))
  return () => void targets.delete(target)
}

/** For `limitOutgoing`: whether a client has reported this call. Each report is found only once. */
export function wasReported({ method, host }: Target, deadline: Deadline): boolean {
  const targets = reported.get(deadline)
  return [...(targets ?? [])].some((each) => each.method === method && each.host === host && targets?.delete(each))
}
