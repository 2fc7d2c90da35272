// Three services in three processes, Express → Fastify → Koa, under the one-second budget of the first.
import { type ChildProcess, fork } from 'node:child_process'
import { once } from 'node:events'

const services = new Map<string, ChildProcess>()
let url = ''
for (const name of ['stock', 'orders', 'edge']) {
  const child = fork(`${import.meta.dirname}/${name}.ts`, [url])
  services.set(name, child)
  ;[url] = await once(child, 'message')
}

/** Resolves when each service has told of `event`. */
function everywhere(event: 'started' | 'stopped'): Promise<unknown> {
  const heard = [...services].map(
    ([name, child]) =>
      new Promise<void>((resolve) => {
        child.on('message', function listener(message: { event: string; why: string }) {
          if (message.event !== event) return
          child.off('message', listener)
          console.log(`  ${name} ${event}: ${message.why}`)
          resolve()
        })
      }),
  )
  return Promise.all(heard)
}

console.log('10 ms of work')
const [, fast] = await Promise.all([everywhere('started'), fetch(`${url}/10`)])
console.log(`  answer ${fast.status} ${await fast.text()}`)

console.log('50 s of work')
const [slow] = await Promise.all([fetch(`${url}/50000`), everywhere('started'), everywhere('stopped')])
console.log(`  answer ${slow.status}`)

console.log('50 s of work, and the client leaves')
const client = new AbortController()
fetch(`${url}/50000`, { signal: client.signal }).catch(() => {})
await Promise.all([everywhere('stopped'), everywhere('started').then(() => client.abort())])

for (const child of services.values()) child.disconnect()
