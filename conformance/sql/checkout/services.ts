import { runWithDeadline } from '@curfew/node'
import { expect } from 'vitest'
import { storageResponse } from '../../client/checkout-clients.ts'
import { listen } from '../../support/listen.ts'
import { until } from '../../support/wait.ts'
import { runs } from './run.ts'

// The database and the services of a checkout. Each notes what it is sent, and can hold an operation in flight.

/** Every statement takes a lock that is named after its label, and by way of the trigger so does a commit. */
export const SCHEMA = `
  CREATE TABLE entries (run int, step text, state text CHECK (state <> 'invalid'));
  CREATE FUNCTION pass(label text) RETURNS void LANGUAGE sql AS 'SELECT pg_advisory_xact_lock_shared(hashtext(label))';
  CREATE FUNCTION pass_commit() RETURNS trigger LANGUAGE plpgsql
    AS $$ BEGIN PERFORM pass(NEW.step || ' commit'); RETURN NULL; END $$;
  CREATE CONSTRAINT TRIGGER at_commit AFTER INSERT ON entries INITIALLY DEFERRED
    FOR EACH ROW EXECUTE FUNCTION pass_commit()`

/** Keeps the statement with `label` running on the server. `observer` is a client that Curfew does not know. */
export async function holdStatement(observer, label) {
  await observer.query('SELECT pg_advisory_lock(hashtext($1))', [label])
  const waiters = async () => (await observer.query('SELECT 1 FROM pg_locks WHERE NOT granted')).rowCount
  return {
    isHeld: () => until(async () => expect(await waiters()).toBe(1)),
    release: () => observer.query('SELECT pg_advisory_unlock_all()'),
  }
}

/** Keeps the next borrower waiting in the pool's queue. */
export async function holdConnection(pool) {
  const { release } = await runWithDeadline(undefined, () => pool.connect())
  return { isHeld: () => until(() => expect(pool.counts().waiting).toBe(1)), release: () => release() }
}

/** Starts a service that responds with the status which a call asks for, once any interruption is over. */
export async function startService() {
  const { url, port } = await listen(async (req, res) => {
    const { 'x-run': id, 'x-label': label, 'x-status': status } = req.headers
    req.resume()
    runs[id].sent.push({ label, method: req.method, host })
    await runs[id].track(runs[id].pass(`during ${label}`))
    res.writeHead(Number(status), storageResponse.headers).end(storageResponse.body)
  })
  const host = `127.0.0.1:${port}`
  return { url, host }
}
