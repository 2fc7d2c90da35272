import { timeout as onExpress } from '@curfew/express'
import { timeout as onKoa } from '@curfew/koa'
import express from 'express'
import Koa from 'koa'
import { describe, expect, test } from 'vitest'
import { listen } from '../../support/listen.ts'
import { recordEvents, recordLines } from '../../support/record.ts'
import { gate, LONG, until } from '../../support/wait.ts'
import { outcome } from '../scene.ts'

const options = { timeout: LONG, ambient: 'reads', onLate() {} }

/** Apps in which middleware calls `open`, hands the connection to `handler`, and calls `close` at the request's end. */
const apps = {
  Express: (open, close, handler) =>
    express().use(
      onExpress(options),
      async (req, res, next) => {
        req.one = await open()
        res.on('finish', () => close(req.one))
        next()
      },
      (req) => handler(req.one, req.deadline),
    ),
  Koa: (open, close, handler) =>
    Object.assign(new Koa(), { silent: true })
      .use(onKoa(options))
      .use(async (ctx, next) => {
        ctx.state.one = await open()
        await next().finally(() => close(ctx.state.one))
      })
      .use((ctx) => handler(ctx.state.one, ctx.deadline))
      .callback(),
}

export function handover(db) {
  const insert = (on, id) => db.query(on, `INSERT INTO items VALUES (${id})`)

  describe.each(Object.entries(apps))(
    "a transaction that %s middleware opens under ambient: 'reads'",
    (_name, build) => {
      async function play(pool, close, afterLimit) {
        const [closed, done] = [gate(), gate()]
        const open = () => db.borrow(pool).then((one) => db.query(one, 'BEGIN').then(() => one))
        const handler = async (one, deadline) => {
          await insert(one, 1)
          deadline.reset(1)
          await closed
          done.open([await outcome(afterLimit(one))])
        }
        const app = await listen(build(open, (one) => outcome(close(one)).then(closed.open), handler))
        await app.post('/', {}).done
        return (await done)[0]
      }

      test.each([
        ['rolls back', (one) => db.query(one, 'ROLLBACK')],
        ['rolls back and releases', (one) => db.query(one, 'ROLLBACK').then(() => one.release())],
        ['commits and releases', (one) => db.query(one, 'COMMIT').finally(() => one.release())],
        ['only releases', async (one) => one.release()],
      ])('is never half committed if the middleware %s at the limit', async (_what, close) => {
        const [pool, events] = [db.open(), recordEvents(['unsent'])]
        recordLines()
        const result = await play(pool, close, async (one) => {
          const [error] = [await outcome(insert(one, 2)), await insert(pool, 3)]
          return [error.name, (await outcome(insert(one, 4))).name]
        })
        expect([result, await db.ids()]).toEqual([['TimeoutError', 'TimeoutError'], [3]])
        expect(events.length).toBeGreaterThanOrEqual(2)
      })

      test('commits if the middleware leaves that to the handler', async () => {
        const pool = db.open()
        const finish = async (one) => {
          await insert(one, 2)
          db.query(one, 'COMMIT').finally(() => one.release())
        }
        await play(pool, async () => {}, finish)
        await until(async () => expect(await db.ids()).toEqual([1, 2]))
      })
    },
  )
}
