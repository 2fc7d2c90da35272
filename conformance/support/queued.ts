export const queueHeader = 'x-request-start'

/** The header of a request that reached its proxy `ms` ago. */
export const queued = (ms) => ({ [queueHeader]: `t=${((Date.now() - ms) / 1000).toFixed(3)}` })
