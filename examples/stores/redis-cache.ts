import { Redis } from 'ioredis'

export const redis = new Redis(process.env.REDIS_URL ?? 'redis://localhost', {
  enableOfflineQueue: false, // Fail at once while Redis is down.
  commandTimeout: 100, // Fail soon if it is connected but does not respond.
})
redis.on('error', (error) => console.warn('Redis:', error.message))

export async function cached<T>(key: string, load: () => Promise<T>): Promise<T> {
  const hit = await redis.get(key).catch(() => null)
  if (hit !== null) return JSON.parse(hit)
  const value = await load()
  // The response does not wait for this.
  redis.set(key, JSON.stringify(value), 'EX', 60).catch(() => {})
  return value
}
