import { expect, test } from 'vitest'
import { runScript } from '../support/run-script.ts'

/** A Fastify app with no logger, whose handler makes `count` writes after its limit. */
const writingLate = (count, enforce) =>
  runScript(`
    import { setTimeout as sleep } from 'node:timers/promises'
    import { fetchWithTimeout } from 'curfew/client'
    import curfew from 'curfew/fastify'
    import Fastify from 'fastify'
    const app = Fastify()
    await app.register(curfew, { timeout: 50, ambient: true, enforce: ${enforce} })
    app.put('/stock', async () => 'ok')
    app.post('/orders/:id', async () => {
      await sleep(100)
      const write = () => fetchWithTimeout(url + '/stock?token=secret', { method: 'PUT' })
      await Promise.allSettled(Array.from({ length: ${count} }, write))
      process.exit(0)
    })
    const url = await app.listen({ host: '127.0.0.1', port: 0 })
    await fetch(url + '/orders/7', { method: 'POST' })`)

test.each([
  [true, 'was not sent'],
  [false, 'would not have been sent'],
])('an unsent write is logged with no option set (enforce: %s)', async (enforce, outcome) => {
  const { stderr } = await writingLate(1, enforce)
  const line = `^POST /orders/:id: a PUT call to 127.0.0.1:\\d+ ${outcome}, because the limit had passed. To let it finish[^\n]*\n$`
  expect(stderr).toMatch(new RegExp(line))
})

test('a flood of unsent writes is logged at a bounded rate', async () => {
  const lines = (await writingLate(500, true)).stderr.trim().split('\n')
  expect(lines.length).toBeGreaterThanOrEqual(20)
  expect(lines.length).toBeLessThan(40)
})
