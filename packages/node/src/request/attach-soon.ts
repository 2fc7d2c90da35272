// A timer and a `close` listener are most of what a request costs, and one that is answered in its first turn of the event
// loop needs neither. So the transport starts both only when that turn ends, before any timer or I/O can run.

const settled = Promise.resolve()
const realTimeout = setTimeout

interface Waiter {
  readonly res: { readonly writableEnded: boolean }
  readonly machine: { readonly deadline: { readonly inUse: boolean } }
  readonly attached: boolean
  attach(): void
}

/** Whether a test has put in fake timers. It may move its clock at any moment, so nothing can wait to attach. */
export function hasFakeTimers(): boolean {
  return setTimeout !== realTimeout || 'clock' in setTimeout
}

/** Has `waiter` attach, in the caller's async context, once all the code of this turn has run. */
export function attachSoon(waiter: Waiter): void {
  if (isDecided(waiter)) waiter.attach()
  // A tick that a promise job asks for comes after all the other jobs.
  else settled.then(() => (isDecided(waiter) ? waiter.attach() : process.nextTick(attach, waiter)))
}

/** Whether there is nothing to gain by waiting. A handler that has taken its signal is about to wait for something. */
function isDecided({ attached, res, machine }: Waiter): boolean {
  return attached || res.writableEnded || machine.deadline.inUse
}

function attach(waiter: Waiter): void {
  waiter.attach()
}
