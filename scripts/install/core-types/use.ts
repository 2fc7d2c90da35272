import { Deadline, isTimeout, promiseWithTimeout } from 'curfew'

export const aborted: Promise<boolean> = promiseWithTimeout(async ({ signal }) => signal.aborted, '1s', {
  parent: new Deadline('1s'),
  onLate: (late) => late.status === 'rejected' && isTimeout(late.reason),
})

// @ts-expect-error Not a limit.
new Deadline(true)
