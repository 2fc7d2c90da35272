import { createRequire } from 'node:module'
import { Rolldown } from 'tsdown'
import { expect, onTestFinished, test } from 'vitest'
import { launchChromium } from './processes.ts'

test('the built core runs in a browser', { timeout: 60_000 }, async () => {
  const bundle = await Rolldown.rolldown({
    input: createRequire(import.meta.url).resolve('curfew'),
    platform: 'browser',
  })
  const [{ code, imports }] = (await bundle.generate({ format: 'iife', name: 'curfew' })).output
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.addScriptTag({ content: code })
  const seen = await page.evaluate(`(async () => {
    const { Deadline, isTimeout, promiseWithTimeout, TimeoutError } = curfew
    using parent = new Deadline('20ms').unref()
    const { signal } = parent.child('1h')
    const error = await promiseWithTimeout(new Promise(() => {}), '40 ms').catch((error) => error)
    return [error instanceof TimeoutError, error.timeout, isTimeout(signal.reason), await promiseWithTimeout(async () => 1, '1s')]
  })()`)
  expect([imports, seen]).toEqual([[], [true, 40, true, 1]])
})
