import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'

/** Runs an example to its end, which shows too that it leaves nothing to hold its process. */
async function run(...args) {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { cwd: import.meta.dirname })
  return stdout + stderr
}

test('the demo shows the same on every framework', { timeout: 90_000 }, async () => {
  const rows = (await run('--import', 'tsx', 'demo.ts')).replace(/\d+ ms/g, '').replace(/ +/g, ' ')
  for (const name of ['node', 'express', 'fastify', 'koa', 'nest', 'hono']) {
    expect(rows).toContain(
      ['/fast 200 finished', '/slow 503 cancelled', '/report 200 finished', '/export 200 finished']
        .map((row) => `${name} ${row}`)
        .join('\n'),
    )
  }
  for (const cause of [
    /stock .*: waiting on http/,
    /prices .* on \d+ × http/,
    /invoice .*\(render pdf\)/,
    /hash .* on loop/,
    /waiting on body/,
  ])
    expect(rows).toMatch(cause)
  expect(rows).toMatch(/^false \d+ 0 \d+\ntrue \d+ [1-9]\d* \d+$/m)
})

test('one budget spans three processes, and the work stops in all of them', async () => {
  const [fast, slow, left] = (await run('budget/main.ts')).split(/^(?=\S)/m)
  expect(fast).toContain('answer 200 {"stock":3}')
  const budgets = ['edge', 'orders', 'stock'].map((name) => Number(new RegExp(`${name} started: (\\d+)`).exec(slow)[1]))
  expect([1000, ...budgets]).toEqual([1000, ...budgets].sort((a, b) => b - a))
  expect([slow.match(/stopped/g).length, slow.includes('answer 503')]).toEqual([3, true])
  expect(left.match(/stopped: its caller left/g)).toHaveLength(3)
})

test('the advisor suggests limits above the known latencies, and says where it cannot', async () => {
  const table = await run('advisor.ts')
  const suggested = (route) => {
    const [, value, unit] = new RegExp(`^GET /${route}/:id .* ([\\d.]+) (m?s)$`, 'm').exec(table)
    return value * (unit === 's' ? 1000 : 1)
  }
  expect([suggested('users') > 55, suggested('search') > 590]).toEqual([true, true])
  expect(table).toMatch(/\/rare\/:id +10 .* too few samples\n.*\n.*\/stuck\/:id +200 .* timeouts hide the true p99/)
})

test('the gateway streams, answers with what has arrived, and retries within its budget', {
  timeout: 60_000,
}, async () => {
  expect((await run('gateway/main.ts')).split('\n')).toEqual([
    'chat hello: A deadline is a limit that is running.',
    'chat stall: A deadline is [Timed out after 1000 ms (stream.idle)]',
    'chat silent: [Timed out after 2000 ms (stream.first)]',
    '/offers: 200 {"offers":[{"from":"/shop/a"},{"from":"/shop/b"}],"missing":1}',
    '/stock/flaky: 200 {"from":"/flaky"}',
    '/stock/down: 200 {"stock":"unknown"}',
    'the model was hung up on 2 times',
    '',
  ])
})
