import { timeout } from 'curfew/express'
import express, { type Request } from 'express'
import serverless from 'serverless-http'

type Invoked = Request & { apiGateway?: { context: { getRemainingTimeInMillis(): number } } }

/** Left for the answer and for clean-up, before Lambda stops the function. */
const MARGIN = 500

// Outside Lambda, as in a test, there is no context.
const timeLeft = (req: Invoked) => req.apiGateway?.context.getRemainingTimeInMillis() ?? 30_000

export const app = express()
app.use(timeout({ timeout: (req) => timeLeft(req) - MARGIN }))

export const handler = serverless(app)
