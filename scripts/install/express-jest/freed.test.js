// Jest's `--detectLeaks` fails this file if anything still holds it afterwards.
import { timeout } from 'curfew/express'
import { runWithTimeout } from 'curfew/node'
import express from 'express'
import request from 'supertest'

test('a job’s limit passes', async () => {
  const never = new Promise(() => {})
  const job = runWithTimeout(10, (deadline) => deadline.race(never))
  await expect(job).rejects.toMatchObject({ code: 'ETIMEDOUT' })
})

test('a request’s limit passes', async () => {
  const app = express().use(timeout(10), () => {})
  expect((await request(app).get('/')).status).toBe(503)
  // On Node 20 the file is held for about a second more. Jest looks as soon as the test has ended.
  await new Promise((resolve) => setTimeout(resolve, 2000))
})
