/** The deadlines that made their reason themselves, at expiry or for a bare `cancel()`, or have it from such a parent. */
export const withOwnReason: WeakSet<object> = new WeakSet()
