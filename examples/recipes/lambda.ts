import { timeout } from 'curfew/express'
import express, { type Request } from 'express'
import serverless from 'serverless-http'

type Invoked = Request & { apiGateway: { context: { getRemainingTimeInMillis(): number } } }

/** Left for the answer and for clean-up, before Lambda stops the function. */
const MARGIN = 500

export const app = express()
app.use(timeout({ timeout: (req) => (req as Invoked).apiGateway.context.getRemainingTimeInMillis() - MARGIN }))

export const handler = serverless(app)
