import { spawn } from 'node:child_process'
import { EventEmitter, once } from 'node:events'
import { request } from 'node:http'
import { createInterface } from 'node:readline'

export const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }

/** Runs `program`, and resolves once that has printed its port. */
export async function startServer(program, args) {
  // In a group of its own, since the programs that npm installs may be launchers.
  const child = spawn(program, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] })
  const [lines, printed, exited] = [[], new EventEmitter().setMaxListeners(0), once(child, 'close')]
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on('line', (line) => lines.push(line) && printed.emit('line'))
  }

  /** The first thing that `find` makes of a line, whenever that is printed. */
  async function awaitLine(what, find) {
    const signal = AbortSignal.timeout(20_000)
    while (!lines.some(find)) {
      await once(printed, 'line', { signal }).catch(() => {
        throw new Error(`${program} has not printed ${what}, only:\n${lines.join('\n')}`)
      })
    }
    return find(lines.find(find))
  }

  const stop = () => child.exitCode === null && child.signalCode === null && process.kill(-child.pid, 'SIGKILL')
  process.on('exit', stop)
  const port = await awaitLine('its port', (line) => line.match(/(?:127\.0\.0\.1:|"port": ?)([1-9]\d*)/)?.[1])
  return {
    port,
    lines,
    exited,
    stop: () => Promise.all([stop(), exited]),
    open: (path, options) => open({ host: '127.0.0.1', port, path, agent: false, ...options }),
    async note(key) {
      const found = await awaitLine(key, (line) => line.includes(`note {"key":"${key}"`) && line)
      return JSON.parse(found.slice(found.indexOf('{'))).value
    },
  }
}

/** Begins a request. Its `done` never rejects: `whole` tells whether the response came to its proper end. */
function open(options) {
  const call = request(options)
  call.done = new Promise((resolve) => {
    let answered = false
    call.on('error', () => answered || resolve({ whole: false }))
    call.on('response', (response) => {
      const { statusCode: status, headers } = response
      const chunks = []
      answered = true
      response.on('data', (chunk) => chunks.push(chunk)).on('error', () => {})
      response.on('close', () => {
        const bytes = Buffer.concat(chunks)
        resolve({ status, headers, bytes, text: bytes.toString(), whole: response.complete })
      })
    })
  })
  return call
}
