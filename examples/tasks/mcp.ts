import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js'
import { runWithTimeout } from 'curfew/node'
import type { RequestHandler } from 'express'

export function mcp(load: (signal: AbortSignal) => Promise<string>): RequestHandler {
  return async (req, res) => {
    // A server that lasts for one request has no event stream to offer to a GET.
    if (req.method !== 'POST') return void res.set('allow', 'POST').sendStatus(405)
    const server = new McpServer({ name: 'reports', version: '1.0.0' })
    server.registerTool('report', {}, async () => {
      const limit = { timeout: req.deadline.remaining() - 200, signal: req.deadline.signal, name: 'report' }
      const text = await runWithTimeout(limit, ({ signal }) => load(signal))
      return { content: [{ type: 'text', text }] }
    })
    const transport = new StreamableHTTPServerTransport({ enableJsonResponse: true })
    res.on('close', () => server.close())
    await server.connect(transport)
    await transport.handleRequest(req, res, req.body)
  }
}
