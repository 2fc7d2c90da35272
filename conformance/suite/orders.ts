import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { serve } from '../support/target.ts'
import { aborted, gate, LONG, sleep } from '../support/wait.ts'

/** `beat` is a pause, long enough for a heartbeat if the route has one. Steps with none between share a tick. */
const steps = fc.array(fc.constantFrom('write', 'write', 'beat', 'beat', 'end', 'throw', 'expire', 'disconnect'), {
  maxLength: 7,
})

/** What the four promises make of `plan`: the first step that decides the answer, and the body written by then. */
function model(plan) {
  const index = plan.findIndex((step) => step !== 'write' && step !== 'beat')
  return { outcome: plan[index], body: 'x'.repeat(plan.slice(0, index).filter((step) => step === 'write').length) }
}

export const orderSuite = (target) =>
  test('any order of write, end, throw, expiry, beat and disconnect keeps the promises', {
    timeout: 60_000,
  }, async () => {
    let current = null
    async function handler({ res, deadline }) {
      const { plan, call, finished } = current
      const { outcome } = model(plan)
      let failure = null
      for (const step of plan) {
        if (step === 'write') res.write('x')
        else if (step === 'end') res.end('!')
        else if (step === 'beat') await sleep(6)
        else if (step === 'expire') deadline.reset(0)
        else if (step === 'disconnect') await Promise.all([call.leave(), aborted(deadline)])
        else failure = new Error('thrown')
        // After its own end or throw, a handler has Node's rules to keep, not ours.
        if (step === outcome && (step === 'end' || step === 'throw')) break
      }
      finished.open({ deadline })
      if (failure) throw failure
    }
    const routes = {
      '/plain': { raw: true, handler },
      '/beating': { raw: true, handler, options: { heartbeat: { after: 2, every: 2 } } },
      '/next': () => ({ own: true }),
    }
    const app = await serve(target, { options: { timeout: LONG, onLate() {} }, routes })

    const property = fc.asyncProperty(steps, fc.constantFrom('/plain', '/beating'), async (given, path) => {
      const plan = [...given, 'end']
      const { outcome, body } = model(plan)
      fc.pre(!(target.crashesMidBody && /throw|disconnect/.test(outcome) && /write.*throw/.test(plan.join())))
      current = { plan, finished: gate(), call: app.start(path) }
      const [res, { deadline }] = await Promise.all([current.call.done, current.finished])
      if (outcome === 'end')
        expect([res.status, res.text.trimStart(), res.whole, deadline.aborted]).toEqual([200, `${body}!`, true, false])
      else if (outcome === 'disconnect') expect(deadline.reason.disconnected).toBe(true)
      // A client that leaves after the expiry is owed no answer.
      else if (outcome === 'expire' && plan.includes('disconnect')) expect(res.text).not.toContain(`${body}x`)
      else if (body) expect([res.whole, body.startsWith(res.text.trimStart())]).toEqual([false, true])
      else
        expect([res.whole, res.status === 200 ? res.json.error.status : res.status]).toEqual([
          true,
          outcome === 'expire' ? 503 : 500,
        ])
      if (outcome === 'expire') expect(deadline.signal.reason.code).toBe('ETIMEDOUT')
      expect((await app.get('/next')).json).toEqual({ own: true })
    })
    await fc.assert(property, { seed: 20, numRuns: 150 })
  })
