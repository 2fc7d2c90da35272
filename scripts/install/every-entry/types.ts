import { createServer } from 'node:http'
import { createServer as createHttp2Server } from 'node:http2'
import { Controller, Get } from '@nestjs/common'
import { Deadline, promiseWithTimeout } from 'curfew'
import 'curfew/cap'
import { fetchWithTimeout, limitOutgoing } from 'curfew/client'
import { timeout } from 'curfew/express'
import connectTimeout from 'curfew/express/connect-timeout'
import curfew from 'curfew/fastify'
import { timeout as honoTimeout } from 'curfew/hono'
import { timeout as koaTimeout } from 'curfew/koa'
import { CurrentDeadline, Timeout } from 'curfew/nest'
import { createAdvisor, drain, withTimeout } from 'curfew/node'
import { instrument } from 'curfew/otel'
import { withTimeouts as limitMysql } from 'curfew/sql/mysql2'
import { withTimeouts as limitPg } from 'curfew/sql/pg'
import { deadlineOf, withTimeout as limitHandler } from 'curfew/web'
import express from 'express'
import Fastify, { type FastifyContextConfig } from 'fastify'
import { Hono } from 'hono'
import Koa from 'koa'
import mysql from 'mysql2'
import pg from 'pg'

function use(deadline: Deadline): Promise<number> {
  return promiseWithTimeout(async ({ signal }) => (await fetchWithTimeout('', { signal })).status, '1s', {
    parent: deadline,
  })
}

use(new Deadline('1s'))
createServer(withTimeout((req, _res, deadline) => req.setTimeout(1) && use(deadline), '1s'))
drain(createHttp2Server(withTimeout((_req, _res, deadline) => use(deadline), '1s')), { grace: '1s' })
instrument()
limitOutgoing({ hosts: (url) => url.hostname.endsWith('.test'), budgetHeader: 'grpc-timeout' })()
timeout({ enforce: false, routes: createAdvisor().limits(), onTimeout: (_req, _res, error) => error.diagnosis?.spent })
express().get(
  '/:id',
  timeout({ onTimeout: (req, res, error) => res.json([req.path, error.phase]) }),
  (req) => req.params.id.length + req.deadline.remaining(),
)
express().use(connectTimeout('1s'), (req) => req.timedout)
Fastify()
  .register(curfew, { timeout: '1s', drain: { delay: '1s' }, routes: { 'GET /': { grace: 0 } } })
  .get('/', { config: { timeout: false } }, (request) => use(request.deadline))
new Koa().use(koaTimeout({ timeout: (ctx) => ctx.path.length })).use((ctx) => use(ctx.deadline))
new Hono()
  .use(honoTimeout({ timeout: (c) => c.req.path.length }))
  .get('/:id', honoTimeout('1s'), async (c) => c.json([c.req.param('id').length, await use(c.var.deadline)]))

const handler = limitHandler(
  async (request: Request, context: { id: number }) => new Response(`${context.id + (await use(deadlineOf(request)))}`),
  '1s',
)
export const response: Promise<Response> = handler(new Request(''), { id: 1 })

export const pools: [pg.Pool, mysql.Pool] = [
  limitPg(new pg.Pool(), { timeout: '1s' }),
  limitMysql(mysql.createPool('')),
]
limitMysql(mysql.createPool('').promise())
  .query('SELECT 1')
  .then(([rows]) => rows)

@Controller()
@Timeout('1s')
export class Routes {
  @Get()
  @Timeout({ heartbeat: true })
  find(@CurrentDeadline() deadline: Deadline) {
    return use(deadline)
  }
}

// @ts-expect-error A further argument keeps its type.
handler(new Request(''), { id: '1' })
// @ts-expect-error The deadline has a type.
new Hono().get('/', (c) => c.var.deadline.nonsense)
// @ts-expect-error The hosts are required.
limitOutgoing({})
// @ts-expect-error Not a pool.
limitPg(new pg.Client())
// @ts-expect-error An unknown option.
timeout({ timeot: '1s' })
// @ts-expect-error Not a limit.
export const config: FastifyContextConfig = { timeout: true }
// @ts-expect-error Koa's context takes any name, but the deadline has a type.
new Koa().use((ctx) => ctx.deadline.nonsense)
