import { text } from 'node:stream/consumers'
import { timeout as onExpress } from '@curfew/express'
import { timeout as onHono } from '@curfew/hono'
import { createAdaptorServer } from '@hono/node-server'
import express from 'express'
import { Hono } from 'hono'
import { expect, test } from 'vitest'
import { listen } from '../support/listen.ts'
import { gate, SHORT, sleep } from '../support/wait.ts'

const options = { timeout: SHORT, ambient: 'reads', upload: { idle: '30s' }, onLate() {} }

test.each([
  ['Express', (later) => express().use(onExpress(options), (req) => later(() => text(req)))],
  ['Hono', (later) => createAdaptorServer(new Hono().use(onHono(options)).post('/', (c) => later(() => c.req.text())))],
])("on %s, a POST under ambient: 'reads' can read its body after the timeout response", async (_name, build) => {
  const [answered, body] = [gate(), gate()]
  const app = await listen(build((read) => answered.then(() => sleep(20)).then(() => body.open(read()))))
  expect((await app.post('/', 'order').done).status).toBe(503)
  answered.open()
  expect(await body).toBe('"order"')
})
