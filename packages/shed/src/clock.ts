/** The runtime's own, taken before a test can fake it. Load is a matter of real time. */
export const clock: { now(): number; nodeTiming?: { idleTime?: number } } = globalThis.performance
