import type { Diagnosis, Wait, WaitKind } from '@curfew/core'
import { callSiteOf, captureStack, type Stack } from './call-site.ts'

/** The most waits that are followed at once, the most sums that are kept, and the most of each that are told. */
const MAX_OPEN = 1000
const MAX_SUMS = 100
const MAX_TOLD = 10
const MAX_TARGET = 100

export interface Subject {
  readonly kind: WaitKind
  readonly target: string
}

/** A wait that has begun. A second `end` does nothing. */
export class OpenWait {
  readonly waits: Waits
  /** Read only when the wait ends or is told of, since a client may learn its target late. */
  readonly subject: Subject
  readonly stack: Stack | undefined
  readonly #since: number = performance.now()

  constructor(waits: Waits, subject: Subject, stack: Stack | undefined) {
    this.waits = waits
    this.subject = subject
    this.stack = stack
  }

  get elapsed(): number {
    return performance.now() - this.#since
  }

  end(): void {
    this.waits.end(this)
  }
}

interface Sum extends Subject {
  count: number
  elapsed: number
  /** That of the first. */
  readonly stack: Stack | undefined
}

/** What one request is waiting for, and what it has waited for. */
export class Waits {
  takesStacks = false
  /** The request's route, for the events of its calls. */
  readonly routePattern: () => string | undefined
  readonly #open = new Set<OpenWait>()
  readonly #sums = new Map<string, Sum>()
  /** The targets whose calls may be other requests', though they begin in this one's async context. */
  #doubted: Set<string> | undefined
  #isOver = false

  constructor(routePattern: () => string | undefined) {
    this.routePattern = routePattern
  }

  begin(subject: Subject): OpenWait | undefined {
    if (this.#isOver || this.#open.size >= MAX_OPEN) return undefined
    const wait = new OpenWait(this, subject, this.takesStacks ? captureStack() : undefined)
    this.#open.add(wait)
    return wait
  }

  end(wait: OpenWait): void {
    if (this.#open.delete(wait)) this.#add(wait.subject, wait.elapsed, wait.stack)
  }

  /** Forgets a wait that has proved to be none. */
  drop(wait: OpenWait): void {
    this.#open.delete(wait)
  }

  isWaitingOn(test: (subject: Subject) => boolean): boolean {
    for (const { subject } of this.#open) if (test(subject)) return true
    return false
  }

  doubt(target: string): void {
    this.#doubted ??= new Set()
    if (this.#doubted.size < MAX_SUMS) this.#doubted.add(target)
  }

  doubts(target: string): boolean {
    return this.#doubted?.has(target) === true
  }

  /** Follows nothing more. A shared connection may keep the request's async context, and with it this object, for good. */
  close(): void {
    this.#isOver = true
    this.#open.clear()
    this.#sums.clear()
  }

  /** The waits as they stand. `busy` is the time for which the process was, if that is worth telling. */
  tell(busy: number | undefined): Pick<Diagnosis, 'waitingOn' | 'spent'> {
    const open = [...this.#open].slice(0, MAX_TOLD)
    const sums = [...this.#sums.values()]
    if (busy) sums.push({ kind: 'loop', target: 'this process', count: 1, elapsed: busy, stack: undefined })
    return {
      waitingOn: open.map(({ subject, elapsed, stack }) => describe(subject, elapsed, stack)),
      spent: sums
        .sort((one, other) => other.elapsed - one.elapsed)
        .slice(0, MAX_TOLD)
        .map((sum) => ({ ...describe(sum, sum.elapsed, sum.stack), count: sum.count })),
    }
  }

  #add({ kind, target }: Subject, elapsed: number, stack: Stack | undefined): void {
    const key = `${kind} ${target}`
    const sum = this.#sums.get(key)
    if (sum) {
      sum.count++
      sum.elapsed += elapsed
    } else if (this.#sums.size < MAX_SUMS) this.#sums.set(key, { kind, target, count: 1, elapsed, stack })
  }
}

function describe({ kind, target }: Subject, elapsed: number, stack: Stack | undefined): Wait {
  const callSite = stack && callSiteOf(stack)
  return { kind, target: target.slice(0, MAX_TARGET), elapsed: Math.round(elapsed), ...(callSite && { callSite }) }
}
