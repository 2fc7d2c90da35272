import { once } from 'node:events'
import { connect } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'

/**
 * Sends requests at random times, `rate(time)` a second from the time `from` until `to`, whether or not earlier ones have
 * been answered. `pick` gives each its `path`. Each has a kept-alive connection to itself, of which `spare` are opened
 * first. Gives the requests with `at`, `status` and `took`, and no status if there was no answer within `patience`. A
 * client that `hangsUp` closes its connection then.
 */
export async function openLoop(port, { rate, from, to, pick, patience, spare, hangsUp }) {
  const [idle, all, requests] = [[], [], []]
  function open() {
    const socket = connect({ port, host: '127.0.0.1', noDelay: true }).setEncoding('latin1')
    all.push(socket)
    let text = ''
    return socket
      .on('error', () => {})
      .on('data', (chunk) => {
        text += chunk
        const length = /content-length: (\d+)/i.exec(text)?.[1]
        const bodyAt = text.indexOf('\r\n\r\n') + 4
        if (bodyAt < 4 || (length ? text.length < bodyAt + Number(length) : !text.endsWith('0\r\n\r\n'))) return
        const took = performance.now() - start - socket.request.at
        if (took <= patience) Object.assign(socket.request, { status: Number(text.slice(9, 12)), took })
        clearTimeout(socket.timer)
        if (!/connection: close/i.test(text)) idle.push(socket)
        text = ''
      })
  }
  for (let i = 0; i < spare; i++) {
    idle.push(open())
    await once(idle.at(-1), 'connect')
  }
  await sleep(500)
  const start = performance.now() - from
  for (let at = from; at < to; at += (-Math.log(Math.random()) * 1000) / rate(at)) {
    while (performance.now() - start < at) await sleep(1)
    while (idle.at(-1)?.destroyed) idle.pop()
    const socket = idle.pop() ?? open()
    socket.request = { at, ...pick() }
    requests.push(socket.request)
    socket.write(`GET ${socket.request.path} HTTP/1.1\r\nHost: bench\r\n\r\n`)
    if (hangsUp) socket.timer = setTimeout(() => socket.destroy(), patience)
  }
  await sleep(patience)
  for (const socket of all) socket.connecting || socket.destroyed ? socket.destroy() : socket.resetAndDestroy()
  return requests
}
