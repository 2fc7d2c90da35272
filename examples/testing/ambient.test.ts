import { Deadline, TimeoutError } from 'curfew'
import { currentDeadline, runWithDeadline } from 'curfew/node'
import { expect, test } from 'vitest'

async function placeOrder() {
  currentDeadline()?.throwIfAborted()
}

test('no order is placed once the time is up', async () => {
  await expect(runWithDeadline(new Deadline(0), placeOrder)).rejects.toThrow(TimeoutError)
})
