import { once } from 'node:events'
import http from 'node:http'
import { PassThrough } from 'node:stream'
import { expect, test } from 'vitest'
import { limit } from '../client/limiting.ts'
import { sdkUpstream } from '../client/sdk-upstream.ts'
import { serve } from '../support/target.ts'
import { gate, LONG, never, until } from '../support/wait.ts'

export const outgoingSuite = (target) => {
  test('under limitOutgoing, a call ends at stream.total though the stream’s client has left', async () => {
    const [api, failed, body] = [await sdkUpstream('silent'), gate(), new PassThrough()]
    limit(api)
    const handler = async () => {
      await once(http.get(api.url).on('error', failed.open), 'finish')
      body.write('token')
      return body
    }
    const options = { timeout: LONG, ambient: true, stream: { total: 500 } }
    const call = (await serve(target, { options, routes: { '/': handler } })).start('/')
    await call.head.then(call.leave)
    expect(await failed).toMatchObject({ name: 'TimeoutError', phase: 'stream.total', timeout: 500 })
    await until(() => expect(api.open()).toBe(0))
  })

  test.each([undefined, { idle: LONG }])(
    'under limitOutgoing, a call ends at the limit though a disconnect has ended its handler (stream: %j)',
    async (stream) => {
      const [api, failed, sent] = [await sdkUpstream('silent'), gate(), gate()]
      limit(api)
      const handler = ({ deadline }) => {
        http.get(api.url).on('error', failed.open).on('finish', sent.open)
        return deadline.race(never())
      }
      const app = await serve(target, { options: { timeout: 1000, ambient: true, stream }, routes: { '/': handler } })
      await sent.then(app.start('/').leave)
      expect(await failed).toMatchObject({ name: 'TimeoutError', phase: 'timeout', timeout: 1000 })
      await until(() => expect(api.open()).toBe(0))
    },
  )
}
