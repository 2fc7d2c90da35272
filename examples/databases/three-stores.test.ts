import { RedisStore } from 'connect-redis'
import { timeout } from 'curfew/express'
import { withTimeouts } from 'curfew/mongoose'
import session from 'express-session'
import express from 'express4'
import { Mongoose } from 'mongoose'
import { createClient } from 'redis'
import { expect, onTestFinished, test } from 'vitest'
import { startMongo, startPostgres, startRedis } from '../../conformance/e2e/processes.ts'
import { listen } from '../../conformance/support/listen.ts'
import { recordLines } from '../../conformance/support/record.ts'
import { until } from '../../conformance/support/wait.ts'
import { PRODUCTION } from '../production/options.ts'
import { connect } from './sequelize.ts'

test('an Express 4 app with Sequelize, Mongoose and sessions in Redis needs one line for each store', {
  timeout: 60_000,
}, async () => {
  const [postgres, mongo, cache] = [await startPostgres(), await startMongo(), await startRedis()]
  onTestFinished(() => Promise.all([postgres, mongo, cache].map(({ stop }) => stop())))
  const sequelize = connect(`postgres://test@127.0.0.1:${postgres.config.port}/postgres`)
  const mongoose = await withTimeouts(new Mongoose()).connect(`mongodb://127.0.0.1:${mongo.config.port}/shop`)
  const client = await createClient({ socket: cache.config }).connect()
  onTestFinished(() => Promise.all([sequelize.close(), mongoose.disconnect(), client.close()]))
  await until(() => sequelize.authenticate())
  const Note = mongoose.model('Note', new mongoose.Schema({}))
  await Note.create({})

  const sessions = session({ store: new RedisStore({ client }), secret: 'a', resave: false, saveUninitialized: false })
  const app = express()
    .use(timeout({ ...PRODUCTION, timeout: 1000 }), sessions)
    .get('/sql', async (_req, res) => res.json(await sequelize.query('SELECT pg_sleep(600)')))
    .get('/mongo', async (_req, res) => res.json(await Note.find({ $where: 'sleep(600000)' })))
    .get('/visit', async (req, res) => {
      req.session.visits = (req.session.visits ?? 0) + 1
      res.json([
        req.session.visits,
        await Note.countDocuments(),
        await sequelize.query('SELECT 1 one', { plain: true }),
      ])
    })
  const [{ url }, lines] = [await listen(app), recordLines()]
  const first = await fetch(`${url}/visit`)
  const ask = (path) => fetch(url + path, { headers: { cookie: first.headers.get('set-cookie') } })
  await first.text()

  expect([(await ask('/sql')).status, (await ask('/mongo')).status]).toEqual([503, 503])
  expect(lines).toEqual(['sql', 'mongo'].map((kind) => expect.stringMatching(`^GET /${kind} .*waiting on ${kind} `)))
  await until(async () => {
    const [sleeping] = await sequelize.query("SELECT FROM pg_stat_activity WHERE wait_event = 'PgSleep'")
    const { inprog } = await mongoose.connection.db.admin().command({ currentOp: 1, 'command.find': 'notes' })
    expect([sleeping, inprog]).toEqual([[], []])
  })
  expect(await (await ask('/visit')).json()).toEqual([2, 1, { one: 1 }])
})
