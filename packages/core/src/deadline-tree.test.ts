import * as fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { Deadline } from './index.ts'

afterEach(() => vi.useRealTimers())

const pick = fc.nat(30)
const limit = fc.oneof(fc.integer({ min: -1, max: 60 }), fc.constant(Infinity))
const steps = fc.array(
  fc.oneof(
    fc.tuple(fc.constantFrom('root', 'child', 'child', 'reset'), pick, limit),
    fc.tuple(fc.constantFrom('cancel', 'release'), pick),
    fc.tuple(fc.constant('wait'), fc.integer({ min: 1, max: 25 })),
  ),
  { maxLength: 40, size: 'max' },
)

/** The design, as plainly as it can be put. Time moves one millisecond at a time. */
class Model {
  now = 0
  nodes = []
  add(parent, ms) {
    this.nodes.push({ parent, end: this.now + ms, state: 'pending' })
    if (parent?.state === 'aborted') this.abort(this.nodes.at(-1), parent.cause)
  }
  abort(node, cause) {
    if (node.state !== 'pending') return
    Object.assign(node, { state: 'aborted', cause })
    for (const other of this.nodes) if (other.parent === node) this.abort(other, cause)
  }
  settle() {
    for (const node of this.nodes) if (node.end <= this.now) this.abort(node, 'timeout')
  }
  remaining(node) {
    if (node?.state !== 'pending') return node?.state === 'aborted' ? 0 : Infinity
    return Math.min(node.end - this.now, this.remaining(node.parent))
  }
}

test('random trees under reset, cancel and release behave as the model does', () => {
  const property = fc.property(steps, (plan) => {
    vi.useFakeTimers()
    vi.clearAllTimers()
    const model = new Model()
    const real = []
    for (const [index, [step, which, ms]] of plan.entries()) {
      const [node, { deadline } = {}] = [model.nodes[which % real.length], real[which % real.length]]
      if (step === 'wait') {
        for (let i = 0; i < which; i++) model.settle(model.now++)
        vi.advanceTimersByTime(which)
      } else if (step === 'root' || step === 'child') {
        const parent = step === 'child' ? deadline : undefined
        const made = { deadline: new Deadline(ms, { parent }), calls: 0 }
        made.deadline.onAbort(() => made.calls++)
        real.push({ ...made, signal: made.deadline.signal, calls: () => made.calls })
        model.add(parent && node, ms)
      } else if (node) {
        deadline[step](step === 'cancel' ? `cancel ${index}` : ms)
        if (step === 'cancel') model.abort(node, `cancel ${index}`)
        else if (step === 'reset') node.end = model.now + ms
        else if (node.state === 'pending') node.state = 'released'
      }
      model.settle()
      // Listeners and signals first, since reading a deadline could hide a timer that failed to run.
      expect(real.map(({ signal, calls }) => [signal.aborted, calls()])).toEqual(
        model.nodes.map(({ state }) => [state === 'aborted', Number(state === 'aborted')]),
      )
      expect(real.map(({ deadline }) => [deadline.reason?.phase ?? deadline.reason, deadline.remaining()])).toEqual(
        model.nodes.map((each) => [each.cause, model.remaining(each)]),
      )
      expect(vi.getTimerCount()).toBe(
        model.nodes.filter(({ state, end }) => state === 'pending' && end !== Infinity).length,
      )
    }
  })
  fc.assert(property, { seed: 1, numRuns: 400 })
})
