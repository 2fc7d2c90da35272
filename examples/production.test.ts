import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { expect, onTestFinished, test, vi } from 'vitest'

const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8')

test('the README’s set-up for production runs as it stands, but for its port, and shuts down', async () => {
  const onFreePort = "0, '127.0.0.1', function () { console.log(String(this.address().port)) }"
  const code = /## In production.*?```ts\n(.*?)```/s.exec(readme)[1].replace('3000', onFreePort)
  const app = spawn(process.execPath, ['--input-type=module', '-e', code], { cwd: import.meta.dirname })
  onTestFinished(() => void app.kill('SIGKILL'))
  const exit = once(app, 'exit')
  const port = Number(await once(app.stdout, 'data'))
  const readiness = async () => (await fetch(`http://127.0.0.1:${port}/ready`)).status
  expect(await readiness()).toBe(200)
  app.kill('SIGTERM')
  await vi.waitFor(async () => expect(await readiness()).toBe(503), 2000)
  expect(await exit).toEqual([0, null])
})
