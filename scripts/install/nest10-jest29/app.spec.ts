import { Controller, Get } from '@nestjs/common'
import { ClientProxyFactory, MessagePattern, ServerTCP, Transport } from '@nestjs/microservices'
import { Test } from '@nestjs/testing'
import { Deadline, TimeoutError } from 'curfew'
import { CurrentDeadline, Timeout, TimeoutModule } from 'curfew/nest'
import { firstValueFrom } from 'rxjs'

import request = require('supertest')

const reasons: unknown[] = []

@Controller()
class Reports {
  @Get('slow')
  slow(@CurrentDeadline() deadline: Deadline) {
    return new Promise((resolve) => deadline.onAbort((reason) => resolve(reasons.push(reason))))
  }

  @Get('patient')
  @Timeout('1m')
  patient(@CurrentDeadline() deadline: Deadline) {
    return new Promise((resolve) => setTimeout(() => resolve({ ours: deadline instanceof Deadline }), 200))
  }

  @MessagePattern('slow')
  @Timeout(50)
  message() {
    return new Promise(() => {})
  }
}

const compile = () =>
  Test.createTestingModule({ imports: [TimeoutModule.forRoot(100)], controllers: [Reports] }).compile()

test('a testing module has its limits', async () => {
  const app = await (await compile()).createNestApplication().listen(0, '127.0.0.1')
  await request(app).get('/slow').expect(503)
  await request(app).get('/patient').expect(200, { ours: true })
  expect(reasons).toEqual([expect.any(TimeoutError)])
  app.close()
})

test('a message gets its transport’s own error', async () => {
  const options = { host: '127.0.0.1', port: 0 }
  const strategy = new ServerTCP(options)
  const app = (await compile()).createNestMicroservice({ strategy })
  await app.listen()
  const { port } = Reflect.get(strategy, 'server').address()
  const client = ClientProxyFactory.create({ transport: Transport.TCP, options: { ...options, port } })
  await expect(firstValueFrom(client.send('slow', 1))).rejects.toMatchObject({ code: 'ETIMEDOUT' })
  client.close()
  await app.close()
})
