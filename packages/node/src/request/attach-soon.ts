// A timer and a `close` listener are most of what a request costs, and one that is answered in its first turn of the event
// loop needs neither. So the transport starts both only when that turn ends, before any timer or I/O can run.

const settled = Promise.resolve()
const realTimeout = setTimeout

interface Waiter {
  readonly res: { readonly writableEnded: boolean }
  readonly attached: boolean
  attach(): void
}

/** Whether a test has put in fake timers. It may move its clock at any moment, so nothing can wait to attach. */
export function hasFakeTimers(): boolean {
  return setTimeout !== realTimeout || 'clock' in setTimeout
}

/** Has `waiter` attach, in the caller's async context, once all the code of this turn has run. */
export function attachSoon(waiter: Waiter): void {
  if (waiter.attached || waiter.res.writableEnded) waiter.attach()
  // A tick that a promise job asks for comes after all the other jobs.
  else settled.then(() => (waiter.res.writableEnded ? waiter.attach() : process.nextTick(attach, waiter)))
}

function attach(waiter: Waiter): void {
  waiter.attach()
}
