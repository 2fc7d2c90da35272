// Jest's `--detectLeaks` fails this file if anything still holds it afterwards.
import { runWithTimeout } from 'curfew/node'

test('a job’s limit passes', async () => {
  const never = new Promise(() => {})
  const job = runWithTimeout(10, (deadline) => deadline.race(never))
  await expect(job).rejects.toMatchObject({ code: 'ETIMEDOUT' })
})
