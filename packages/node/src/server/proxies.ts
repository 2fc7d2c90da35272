export type ProxyName = 'heroku' | 'cloudflare' | 'alb' | 'nginx'

interface ProxyLimits {
  /** How long it waits for the response's first byte. */
  firstByte: number
  /** How long a silence it bears after that. */
  silence: number
  /** How long it keeps an idle connection to the server. The server must keep it longer. */
  keepAlive: number
}

/** Each proxy's defaults in milliseconds, from its documentation. */
export const PROXIES: Record<ProxyName, ProxyLimits> = {
  heroku: { firstByte: 30_000, silence: 55_000, keepAlive: 90_000 },
  cloudflare: { firstByte: 125_000, silence: 125_000, keepAlive: 900_000 },
  alb: { firstByte: 60_000, silence: 60_000, keepAlive: 60_000 },
  nginx: { firstByte: 60_000, silence: 60_000, keepAlive: 60_000 },
}
