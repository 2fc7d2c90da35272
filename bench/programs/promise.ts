import { median } from '../report.ts'
import { heap } from './heap.ts'

const LIMIT = 60_000

function race(promise) {
  let timer = null
  const timeout = new Promise((_resolve, reject) => {
    timer = setTimeout(() => reject(new Error('Timed out')), LIMIT)
  })
  return Promise.race([promise, timeout]).finally(() => clearTimeout(timer))
}

const curfew = (use) => import('curfew').then(({ promiseWithTimeout }) => use(promiseWithTimeout))

const candidates = {
  'Promise.race': () => race,
  'Promise.race again': () => race,
  Curfew: () => curfew((limit) => (promise) => limit(promise, LIMIT)),
  'Curfew, function': () => curfew((limit) => (promise) => limit(() => promise, LIMIT)),
  'Curfew, reading signal': () => curfew((limit) => (promise) => limit(({ signal }) => signal && promise, LIMIT)),
  '@apify/timeout': () =>
    import('@apify/timeout').then(
      ({ addTimeoutToPromise }) =>
        (promise) =>
          addTimeoutToPromise(() => promise, LIMIT, 'Timed out'),
    ),
  async cockatiel() {
    const { timeout, TimeoutStrategy } = await import('cockatiel')
    const policy = timeout(LIMIT, TimeoutStrategy.Aggressive)
    return (promise) => policy.execute(() => promise)
  },
  'p-timeout': () =>
    import('p-timeout').then(
      ({ default: pTimeout }) =>
        (promise) =>
          pTimeout(promise, { milliseconds: LIMIT }),
    ),
}

const limited = await candidates[process.argv[2]]()

async function round(batches) {
  const start = performance.now()
  for (let batch = 0; batch < batches; batch++) {
    const calls = []
    for (let i = 0; i < 100; i++) calls.push(limited(Promise.resolve(i)))
    if ((await Promise.all(calls))[99] !== 99) throw new Error('A wrong result')
  }
  return ((performance.now() - start) * 1000) / (batches * 100)
}

const times = []
for (let i = 0; i < 9; i++) times.push(await round(500))

const pending = Array.from({ length: 50_000 }, () => new Promise(() => {}))
const kept = Array(pending.length).fill(null)
const before = heap()
for (const [index, promise] of pending.entries()) kept[index] = limited(promise)
process.send({ time: median(times.slice(2)), bytes: (heap() - before) / Math.min(pending.length, kept.length) })
