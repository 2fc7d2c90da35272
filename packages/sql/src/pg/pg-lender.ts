import { shortLived } from '@curfew/core/internal'
import type { Done, Errand, Lender, Terms } from '../lender.ts'
import type { Limits } from '../limits.ts'
import { type PgClient, type PgPool, type PgWaiter, pgActiveQuery, pgQueue } from '../private-members.ts'
import { PgLink } from './pg-link.ts'

export class PgLender implements Lender<PgClient, PgWaiter> {
  readonly #pool: PgPool
  readonly #plain: Pick<PgPool, 'connect'>
  readonly #limits: Limits
  readonly #links = new WeakMap<PgClient, PgLink>()

  constructor(pool: PgPool, plain: Pick<PgPool, 'connect'>, limits: Limits) {
    this.#pool = pool
    this.#plain = plain
    this.#limits = limits
  }

  request(done: Done<PgClient>): PgWaiter | undefined {
    const queue = this.#pool._pendingQueue
    const place = queue.length
    this.#plain.connect.call(this.#pool, done)
    return queue.length > place ? queue[place] : undefined
  }

  withdraw(waiter: PgWaiter, reason: Error): void {
    const queue = this.#pool._pendingQueue
    const index = queue.indexOf(waiter)
    if (index >= 0) queue.splice(index, 1)[0]?.callback(reason)
  }

  /** Not at once: the pool would call the next waiter from within this one. */
  giveBack(client: PgClient): void {
    process.nextTick(client.release)
  }

  lend(client: PgClient, terms: Terms): void {
    this.#linkOf(client).lend(this.#limits, terms)
  }

  isIdle(client: PgClient): boolean {
    return !pgActiveQuery(client) && pgQueue(client).length === 0
  }

  /** The pool releases the client as soon as the query is over. */
  run(client: PgClient, errand: Errand): () => void {
    const { release } = client
    let lent = false
    client.release = shortLived((error) => {
      // A subclass's `query` may have kept this function.
      if (lent) return client.release(error)
      errand.end()
      release(error)
    })
    errand.send()
    return () => {
      lent = true
      client.release = release
      this.#linkOf(client).takeOver(this.#limits, errand.handOver())
    }
  }

  #linkOf(client: PgClient): PgLink {
    const link = this.#links.get(client) ?? new PgLink(client, this.#pool)
    this.#links.set(client, link)
    return link
  }
}
