import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js'
import type { RequestHandler } from 'express'

export function mcp(load: (signal: AbortSignal) => Promise<string>): RequestHandler {
  return async (req, res) => {
    const server = new McpServer({ name: 'reports', version: '1.0.0' })
    server.registerTool('report', {}, async () => ({
      content: [{ type: 'text', text: await load(req.deadline.signal) }],
    }))
    const transport = new StreamableHTTPServerTransport({ enableJsonResponse: true })
    res.on('close', () => server.close())
    await server.connect(transport)
    await transport.handleRequest(req, res, req.body)
  }
}
