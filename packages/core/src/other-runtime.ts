/** The name of the runtime, if it only imitates Node. */
export function otherRuntime(): 'Bun' | 'Deno' | 'Cloudflare Workers' | undefined {
  if ('Bun' in globalThis) return 'Bun'
  if ('Deno' in globalThis) return 'Deno'
  return 'WebSocketPair' in globalThis ? 'Cloudflare Workers' : undefined
}
