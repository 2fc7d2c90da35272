// Nest 11 finds no gateways if its other packages are loaded before its core.
import '@nestjs/core'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { Controller, UseFilters } from '@nestjs/common'
import { ClientProxyFactory, MessagePattern } from '@nestjs/microservices'
import { WsAdapter } from '@nestjs/platform-ws'
import { SubscribeMessage, WebSocketGateway, WsException } from '@nestjs/websockets'
import { Timeout } from 'curfew/nest'
import { firstValueFrom } from 'rxjs'
import WebSocket from 'ws'
import { createApp, hanging } from './http.mjs'

export const main = async () => `${await codeOfCall()} ${await isWsException()}`

/** The code that a microservice's caller gets. Nest hides any error but its own `RpcException`. */
async function codeOfCall() {
  const app = await createApp([hanging(Controller(), MessagePattern('hang'), Timeout(50))])
  const options = { host: '127.0.0.1', port: await freePort() }
  await app.connectMicroservice({ options }).listen()
  const reply = ClientProxyFactory.create({ options }).send('hang', {})
  return firstValueFrom(reply).catch((error) => error.code)
}

/** Whether a gateway's filter gets Nest's own exception. */
async function isWsException() {
  const filter = {
    catch: (error, host) =>
      host
        .switchToWs()
        .getClient()
        .send(String(error instanceof WsException)),
  }
  const app = await createApp(
    [],
    [hanging(WebSocketGateway(), UseFilters(filter), SubscribeMessage('hang'), Timeout(50))],
  )
  await app.useWebSocketAdapter(new WsAdapter(app)).listen(0, '127.0.0.1')
  const socket = new WebSocket(await app.getUrl())
  await once(socket, 'open')
  socket.send(JSON.stringify({ event: 'hang' }))
  return (await once(socket, 'message'))[0]
}

/** Nest takes port 0 for its default, 3000. */
async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}
