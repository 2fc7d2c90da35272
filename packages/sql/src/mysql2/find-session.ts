import type { MysqlConnection } from '../private-members.ts'

// A kill names a session by number, and the driver knows only the number in the server's greeting. A proxy may make
// that one up, and behind a load balancer the killer may reach another server. Either way the number is a stranger's.

type Ask = (sql: string) => Promise<unknown[][]>

/** Rejects unless greetings carry the server's own numbers, as the one that `killer` got shows. */
export async function checkGreeting(killer: MysqlConnection, ask: Ask): Promise<void> {
  // With no comment in front, since ProxySQL answers just this text itself, and does know its own numbers in a kill.
  const [[id] = []] = await ask('select connection_id()')
  if (Number(id) !== killer.threadId) throw new Error('A proxy hides the number of the session, so no kill was sent')
}

/** Rejects if the server that `killer` has reached shows that it knows another client by the number of `victim`. */
export async function checkVictim(killer: MysqlConnection, victim: MysqlConnection, ask: Ask): Promise<void> {
  const sql = `SELECT id, host FROM information_schema.processlist WHERE id IN (${killer.threadId}, ${victim.threadId})`
  // Some servers that speak MySQL's protocol have no such table.
  const rows = await ask(`/* curfew: whose session is it? */ ${sql}`).catch(() => [])
  const isListed = ({ threadId, stream }: MysqlConnection): boolean =>
    rows.some(([id, host]) => Number(id) === threadId && String(host).endsWith(`:${stream.localPort}`))
  // Ports tell nothing if something on the way changes them.
  if (isListed(killer) && !isListed(victim)) throw new Error('The session is on another server, so no kill was sent')
}
