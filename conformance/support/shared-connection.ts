import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { onTestFinished } from 'vitest'

/** A callback-style client on one socket, as a session store has. It calls back in that socket's async context. */
export async function sharedConnection() {
  const echo = createServer((socket) => socket.on('error', () => {}).pipe(socket))
  await once(echo.listen(0, '127.0.0.1'), 'listening')
  const waiting = []
  const socket = connect(echo.address().port, '127.0.0.1').on('data', (bytes) => {
    for (const _ of bytes) waiting.shift()()
  })
  onTestFinished(() => void (socket.destroy() && echo.close()))
  return (callback) => void (waiting.push(callback) && socket.write('x'))
}
