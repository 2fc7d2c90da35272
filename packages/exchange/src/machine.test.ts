import { Deadline, TimeoutError } from '@curfew/core'
import { limitAfter } from '@curfew/core/internal'
import * as fc from 'fast-check'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { Machine } from './machine.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

/** A machine on a transport that notes what it is told, and a feature that notes the states. */
function start({ limit = 100, settings = {}, method = 'GET', parent = undefined, feature = {} } = {}) {
  const [cuts, states] = [[], []]
  const transport = {
    method,
    begun: false,
    hasBegun: () => transport.begun,
    timeOut(error, begun) {
      cuts.push({ at: machine.elapsed(), phase: error.phase, begun })
      machine.deadline.abort(error)
    },
    runAbort: (abort) => abort(),
    report: vi.fn(),
  }
  const machine = new Machine(transport, settings, limit, parent)
  machine.add({ onState: (state) => states.push(state) })
  machine.add(feature)
  machine.start()
  return { machine, transport, cuts, states }
}

test('the earliest end cuts the request, and names its own limit', () => {
  const { machine, cuts } = start()
  machine.setEnd('budget', 40, 45)
  machine.deadline.reset(500)
  expect(machine.deadline.remaining()).toBe(40)
  vi.advanceTimersByTime(1000)
  expect([cuts, machine.deadline.reason.timeout]).toEqual([[{ at: 40, phase: 'budget', begun: false }], 45])
})

test('a head that nobody told of is noticed at the limit, which then no longer holds', () => {
  const { machine, transport, cuts } = start()
  transport.begun = true
  vi.advanceTimersByTime(1000)
  expect([machine.state, cuts, machine.deadline.remaining()]).toEqual(['responding', [], Infinity])
})

test('an end that one feature sets on hearing of options, and the next takes back, does not pass', () => {
  const { machine, cuts } = start()
  machine.add({ onOptions: () => machine.setEnd('budget', 0) })
  machine.add({ onOptions: () => machine.setEnd('budget', Infinity) })
  machine.configure({})
  expect(cuts).toEqual([])
})

/** A request whose handler ends its response at 10 ms, after its client has left. A call follows the limit till `stop`. */
function leftWithCall(hasBegun) {
  const { machine, cuts } = start()
  if (hasBegun) {
    machine.headWritten()
    machine.setEnd('stream.total', 300)
  }
  machine.loseClient()
  const ends = []
  const stop = limitAfter(machine.deadline.reason).onAbort(({ phase }) => ends.push([machine.elapsed(), phase]))
  vi.advanceTimersByTime(10)
  machine.ended()
  return { cuts, ends, stop }
}

test('a call that outlives its client keeps the end of a stream that is over, and the request is not cut', () => {
  const { cuts, ends } = leftWithCall(true)
  vi.advanceTimersByTime(1000)
  expect([ends, cuts]).toEqual([[[300, 'stream.total']], []])
})

test('no timer is left once the last such call has ended', () => {
  leftWithCall(true).stop()
  expect(vi.getTimerCount()).toBe(0)
})

test('a call that a handler leaves behind after its client has left keeps the limit, and the request is not cut', () => {
  const { cuts, ends } = leftWithCall(false)
  vi.advanceTimersByTime(1000)
  expect([ends, cuts]).toEqual([[[100, 'timeout']], []])
})

test('a limit that a queue has used up passes at once, with that phase', () => {
  const { machine, cuts } = start()
  machine.limitStartMs = -100
  machine.configure({})
  expect(cuts).toEqual([{ at: 0, phase: 'queue', begun: false }])
})

test('a route that ignores disconnects gets a live deadline of the same age', () => {
  const { machine } = start()
  const first = machine.deadline
  vi.advanceTimersByTime(30)
  machine.loseClient()
  machine.configure({ cancelOnDisconnect: false })
  expect([first.reason.disconnected, machine.deadline.elapsed(), machine.deadline.remaining()]).toEqual([true, 30, 70])
})

test('the deadline aborts with a parent, and a released one never does', () => {
  const parent = new Deadline(0)
  expect(start({ parent }).machine.deadline.reason).toBe(parent.reason)
  const { machine, cuts } = start()
  machine.deadline.release()
  machine.configure({}, 1)
  vi.advanceTimersByTime(1000)
  expect([cuts, machine.deadline.aborted]).toEqual([[], false])
})

test('a limit above what a timer can hold passes on time', () => {
  const { cuts } = start({ limit: 2 ** 32 })
  vi.advanceTimersByTime(2 ** 33)
  expect(cuts).toEqual([{ at: 2 ** 32, phase: 'timeout', begun: false }])
})

test('a paused alarm starts no timer, and then keeps the time that was set', () => {
  const machine = new Machine({ hasBegun: () => false, timeOut: vi.fn() }, {}, 100)
  machine.alarm.pause()
  machine.start()
  expect([vi.getTimerCount(), machine.deadline.remaining()]).toEqual([0, 100])
  vi.advanceTimersByTime(30)
  machine.alarm.resume()
  vi.advanceTimersByTime(69)
  expect(machine.state).toBe('working')
  vi.advanceTimersByTime(1)
  expect(machine.state).toBe('cut')
})

/** What a request does, written apart from the machine, one millisecond at a time. */
class Model {
  now = 0
  state = 'working'
  limit = 100
  since = 0
  ends = {}
  left = false
  aborted = false
  signalEnd = Infinity
  cuts = []

  get waiting() {
    return this.state === 'working' || this.state === 'receiving'
  }

  get over() {
    return this.state === 'done' || this.state === 'cut'
  }

  get due() {
    const own = this.state === 'working' ? this.since + this.limit : Infinity
    return Object.entries({ timeout: own, ...this.ends }).reduce((first, each) => (each[1] < first[1] ? each : first))
  }

  check() {
    const [phase, at] = this.due
    if (!this.over && at <= this.now) this.cut(phase)
    if (this.signalEnd <= this.now) Object.assign(this, { aborted: true, signalEnd: Infinity })
  }

  /** A stream that has lost its client and whose signal has not aborted keeps its end for the signal. */
  end() {
    if (this.over) return
    if (this.left && this.state === 'responding' && !this.aborted) this.signalEnd = this.due[1]
    this.state = 'done'
  }

  cut(phase) {
    if (this.over) return
    this.cuts.push({ at: this.now, phase, begun: this.state === 'responding' })
    Object.assign(this, { state: 'cut', aborted: true })
  }

  work(limit) {
    Object.assign(this, { state: 'working', since: this.now, limit })
  }
}

/** Each event as it is done to the machine, and to the model. */
const EVENTS = {
  wait: [
    (_machine, ms) => vi.advanceTimersByTime(ms),
    (model, ms) => {
      for (let step = 0; step < ms; step++) model.check(model.now++)
    },
  ],
  route: [
    (machine, ms) => machine.configure({}, ms),
    (model, limit) => model.waiting && Object.assign(model, { limit }),
  ],
  budget: [(machine, ms) => machine.setEnd('budget', ms * 3), (model, ms) => (model.ends.budget = ms * 3)],
  reset: [
    (machine, ms) => machine.resetLimit(ms),
    (model, ms) => {
      if (model.waiting) model.work(ms)
      else if (model.state === 'responding') model.ends['stream.total'] = model.now + ms
    },
  ],
  hold: [
    (machine) => machine.holdForBody(true),
    (model) => model.waiting && Object.assign(model, { state: 'receiving' }),
  ],
  bodyEnded: [(machine) => machine.bodyEnded(), (model) => model.state === 'receiving' && model.work(model.limit)],
  head: [(machine) => machine.headWritten(), (model) => model.waiting && Object.assign(model, { state: 'responding' })],
  ended: [(machine) => machine.ended(), (model) => model.end()],
  idle: [
    (machine) => machine.expire(new TimeoutError(1, { phase: 'upload.idle' })),
    (model) => model.cut('upload.idle'),
  ],
  cancel: [
    (machine) => machine.deadline.cancel(),
    (model) => (model.aborted ||= model.state !== 'done' || model.signalEnd < Infinity),
  ],
  leave: [
    (machine) => machine.loseClient(),
    (model, _ms, cancels) => {
      if (model.over || model.left) return
      if (model.state === 'receiving') model.work(model.limit)
      model.left = true
      model.check()
      model.aborted ||= cancels
    },
  ],
}

test('any sequence of events gives the model’s states and its one cut, with one timer at most', async () => {
  const names = fc.constantFrom('wait', 'wait', 'wait', ...Object.keys(EVENTS))
  const events = fc.array(fc.tuple(names, fc.nat(80)), { maxLength: 14 })
  const property = fc.asyncProperty(
    events,
    fc.constantFrom(true, false, 'reads'),
    async (sequence, cancelOnDisconnect) => {
      vi.clearAllTimers()
      const { machine, cuts, states } = start({ settings: { cancelOnDisconnect }, method: 'POST' })
      const model = new Model()
      for (const [name, ms] of sequence) {
        const [onMachine, onModel] = EVENTS[name]
        onMachine(machine, ms)
        onModel(model, ms, cancelOnDisconnect === true)
        model.check()
        const end = model.over ? model.signalEnd : model.due[1]
        expect([machine.state, cuts, machine.deadline.aborted]).toEqual([model.state, model.cuts, model.aborted])
        expect([vi.getTimerCount(), states.at(-1) ?? 'working']).toEqual([Number(end < Infinity), model.state])
        expect(machine.deadline.remaining()).toBe(model.aborted ? 0 : end - model.now)
      }
    },
  )
  await fc.assert(property, { seed: 21, numRuns: 3000 })
})

test('a rehearsal tells of the very limit that would have cut the request, and aborts nothing', async () => {
  const names = fc.constantFrom('wait', 'wait', 'wait', ...Object.keys(EVENTS).filter((name) => name !== 'cancel'))
  const property = fc.asyncProperty(fc.array(fc.tuple(names, fc.nat(80)), { maxLength: 14 }), async (sequence) => {
    vi.clearAllTimers()
    const told = []
    const feature = { onExpiry: ({ phase }) => told.push({ at: machine.elapsed(), phase }) }
    const { machine, cuts } = start({ settings: { enforce: false }, feature })
    const model = new Model()
    for (const [name, ms] of sequence) {
      EVENTS[name][0](machine, ms)
      EVENTS[name][1](model, ms, false)
      model.check()
      expect([cuts, machine.deadline.aborted, machine.deadline.remaining()]).toEqual([[], false, Infinity])
    }
    expect(told).toEqual(model.cuts.map(({ at, phase }) => ({ at, phase })))
  })
  await fc.assert(property, { seed: 22, numRuns: 2000 })
})
