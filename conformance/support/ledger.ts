/** A `transaction` for a spec that notes each step under the request's URL. `wait` is awaited before a step. */
export function ledger(wait = {}) {
  const steps = {}
  const errors = []
  async function begin({ url }) {
    await wait.begin?.()
    steps[url] = ['begin']
    return {
      commit: () => void steps[url].push('commit'),
      rollback(error) {
        steps[url].push('rollback')
        if (error) errors.push(error)
        return wait.rollback?.()
      },
    }
  }
  return { begin, steps, errors }
}

/** Each way in which `target` can answer a timeout, as part of a spec. */
export function waysToAnswer(target, timeout) {
  const answer = () => ({ status: 503, body: { mine: true } })
  return Object.entries({
    direct: { options: { timeout, forward: false } },
    onTimeout: { options: timeout, answer },
    ...(target.framework !== 'node' && { forward: { options: timeout, formatter: answer } }),
  })
}
