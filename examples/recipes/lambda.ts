import { timeout } from 'curfew/express'
import { waitForCleanUp } from 'curfew/node'
import express, { type Request } from 'express'
import serverless from 'serverless-http'

type Event = { requestContext?: { timeEpoch?: number; requestTimeEpoch?: number } }
type Context = { getRemainingTimeInMillis(): number }

const [GATEWAY, CLEAN_UP, MARGIN] = [29_000, 1000, 500]

function timeLeft({ apiGateway }: Request & { apiGateway?: { event: Event; context: Context } }): number {
  if (!apiGateway) return GATEWAY // outside Lambda, as in a test
  const { timeEpoch, requestTimeEpoch } = apiGateway.event.requestContext ?? {}
  const arrival = timeEpoch ?? requestTimeEpoch ?? Date.now()
  return Math.min(apiGateway.context.getRemainingTimeInMillis(), arrival + GATEWAY - Date.now())
}

export const app = express()
app.use(timeout({ timeout: (req) => timeLeft(req) - CLEAN_UP - MARGIN, ambient: true }))

const respond = serverless(app)

export async function handler(event: Event, context: Context) {
  try {
    return await respond(event, context)
  } finally {
    const running = await waitForCleanUp(CLEAN_UP)
    if (running > 0) console.warn(`Lambda will freeze work that is still running: ${running}`)
  }
}
