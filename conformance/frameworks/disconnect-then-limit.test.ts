import { currentDeadline } from '@curfew/node'
import express from 'express'
import { Hono } from 'hono'
import Koa from 'koa'
import { describe, expect, test } from 'vitest'
import { hear } from '../support/record.ts'
import { serve } from '../support/target.ts'
import { closed, gate, LONG, sleep } from '../support/wait.ts'
import { expressTarget } from '../targets/express.ts'
import { fastifyTarget } from '../targets/fastify.ts'
import { honoTarget } from '../targets/hono.ts'
import { koaTarget } from '../targets/koa.ts'
import { nestTarget } from '../targets/nest.ts'

const targets = [
  expressTarget('Express', express),
  fastifyTarget(false),
  fastifyTarget(true),
  koaTarget('Koa', Koa),
  nestTarget('Express'),
  nestTarget('Fastify'),
  honoTarget('Hono', Hono),
]

describe.each(targets)('$name', (target) => {
  test.each([true, false])(
    'a handler keeps its deadline when the limit passes after a disconnect (forward: %s)',
    async (forward) => {
      const [passed, kept] = [gate(), gate()]
      hear('timeout', passed.open)
      const handler = async ({ res, deadline }) => {
        await Promise.all([closed(res), call.leave()])
        await (deadline.reset(1) ?? passed)
        // Time for the error handlers to end the response, which must not count as the handler's doing.
        await sleep(20)
        kept.open(currentDeadline() === deadline)
        return {}
      }
      const app = await serve(target, { options: { timeout: LONG, ambient: true, forward }, routes: { '/': handler } })
      const call = app.post('/', {})
      expect(await kept).toBe(true)
    },
  )
})
