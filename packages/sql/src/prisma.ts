import { Call, currentDeadline, currentWaits, reasonOf } from '@curfew/context'
import { invalid, isRebuilt, nextTurn } from '@curfew/core/internal'
import { mayWrite } from './intent.ts'

interface Operation {
  operation: string
  args: unknown
  query(args: unknown): PromiseLike<unknown>
}

/** For each deadline or diagnosed request with calls that are about to start, the turn of the event loop in which they will. */
const turns = new WeakMap<object, Promise<void>>()

/**
 * Extends a Prisma client so that its calls fail with the ambient deadline's own reason, and are never joined with
 * those of another request. The pool beneath it must be wrapped too, since that is what cancels a statement. Like any
 * extended client, the result has no `$on`.
 */
export function withTimeouts<Client extends { $extends: unknown; $transaction: unknown }>(
  prisma: Client,
): Omit<Client, '$on'> {
  if (typeof prisma?.$extends !== 'function') {
    throw invalid('client', (prisma as object | undefined)?.constructor?.name, 'a PrismaClient')
  }
  return prisma.$extends({ name: 'curfew', query: { $allOperations: limit } })
}

async function limit({ operation, args, query }: Operation): Promise<unknown> {
  const deadline = currentDeadline()
  const owner = deadline ?? currentWaits()
  if (owner) await turnOf(owner)
  if (deadline === undefined) return query(args)
  if (deadline.aborted) {
    // The pool never hears of this call, so it cannot report it.
    new Call(deadline, () => ({ method: 'QUERY', mayWrite: () => isWrite(operation, args) })).noteRefused(deadline)
    throw reasonOf(deadline)
  }
  try {
    return await query(args)
  } catch (error) {
    throw deadline.aborted && isRebuilt(error as Error, deadline.reason as Error) ? deadline.reason : error
  }
}

/** A raw query's arguments are a template's `strings`, or a list that begins with its SQL. */
function isWrite(operation: string, args: unknown): boolean {
  if (!operation.startsWith('$queryRaw')) return !/^(find|count$|aggregate|groupBy$)/.test(operation)
  const raw = args as { strings?: string[]; 0?: unknown }
  return mayWrite(raw.strings?.join(' ? ') ?? raw[0], 'postgres')
}

/**
 * Prisma gathers the `findUnique` calls and the transactions' statements of one tick, and sends them all in the async
 * context of the first. In a turn of their own, one deadline's calls are still joined with each other, and with no others.
 */
function turnOf(owner: object): Promise<void> {
  let turn = turns.get(owner)
  if (turn === undefined) {
    turn = nextTurn().then(() => void turns.delete(owner))
    turns.set(owner, turn)
  }
  return turn
}
