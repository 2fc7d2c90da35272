import { once } from 'node:events'
import { onTestFinished } from 'vitest'
import { WebSocket, WebSocketServer } from 'ws'
import { sleep } from './wait.ts'

const server = new WebSocketServer({ noServer: true })

export const echo = (socket) => socket.on('error', () => {}).on('message', (data) => socket.send(String(data)))

/** Takes over the connection of a plain request, as koa-easy-ws does. */
export const upgrade = (req) => server.handleUpgrade(req, req.socket, Buffer.alloc(0), echo)

/** Opens a WebSocket, and after `ms` sends `message`. Gives the reply, or what happened instead. */
export async function echoAfter(url, ms, message = 'still here') {
  const socket = new WebSocket(url)
  onTestFinished(() => socket.terminate())
  const ended = new Promise((resolve) => socket.on('error', ({ message }) => resolve(message)).on('close', resolve))
  const talk = async () => {
    await once(socket, 'open')
    await sleep(ms)
    socket.send(message)
    return String((await once(socket, 'message'))[0])
  }
  return Promise.race([ended, talk().catch(() => ended)])
}
