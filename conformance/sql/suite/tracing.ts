import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'

export function tracing(db, driver) {
  test('OpenTelemetry’s spans end with the reason, and the process ends by itself', async () => {
    const args = [`${import.meta.dirname}/../traced.cjs`, driver, JSON.stringify(db.server().config), db.sleep(600)]
    const { stdout } = await promisify(execFile)(process.execPath, args)
    expect(JSON.parse(stdout)).toEqual({ messages: [null, 'Timed out after 300 ms', null], open: 0 })
    await db.untilSleeping(0)
  })
}
