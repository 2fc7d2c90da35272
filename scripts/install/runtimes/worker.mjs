import { createServer } from 'node:http'
import { limitOutgoing } from 'curfew/client'
import { drain } from 'curfew/node'

const warnings = []
process.emitWarning = (message, { code }) => warnings.push(`${code} ${message}`)
limitOutgoing({ hosts: ['127.0.0.1'] })

export default {
  async fetch() {
    await drain(createServer(), { grace: 100 })
    return Response.json(warnings)
  },
}
