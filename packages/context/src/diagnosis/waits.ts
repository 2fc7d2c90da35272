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
  readonly since: number = performance.now()
  /** The same wait, as the request or job around this one has it. */
  outer: OpenWait | undefined

  constructor(waits: Waits, subject: Subject, stack: Stack | undefined) {
    this.waits = waits
    this.subject = subject
    this.stack = stack
  }

  get elapsed(): number {
    return performance.now() - this.since
  }

  end(): void {
    this.waits.end(this)
    this.outer?.end()
  }
}

interface Sum extends Subject {
  count: number
  elapsed: number
  /** That of the first. */
  readonly stack: Stack | undefined
}

/** A request's waits as they stand. */
export interface Snapshot extends Pick<Diagnosis, 'waitingOn' | 'spent'> {
  /** The longest open wait of each kind and target, with how many there are. */
  readonly groups: Diagnosis['spent']
  /** How much of the request's time `spent` accounts for. Waits that ran side by side count once here. */
  readonly coveredMs: number
}

/** What one request is waiting for, and what it has waited for. */
export class Waits {
  takesStacks = false
  /** The request's route, for the events of its calls. */
  readonly routePattern: () => string | undefined
  #outer: Waits | undefined
  readonly #open = new Set<OpenWait>()
  /** A list, since a request has few, and a key for a map would cost more than all else that a wait needs. */
  #sums: Sum[] = []
  /** The targets whose calls may be other requests', though they begin in this one's async context. */
  #doubted: Set<string> | undefined
  /** For how long the request has had at least one wait, up to the time since which it has had one now. */
  #coveredMs = 0
  #coveredSince = 0
  #isOver = false

  /** A job's waits are also those of the `outer` request or job that has started it. */
  constructor(routePattern: () => string | undefined, outer?: Waits) {
    this.routePattern = routePattern
    this.#outer = outer
  }

  begin(subject: Subject): OpenWait | undefined {
    const [own, outer] = [this.beginOwn(subject), this.#outer?.begin(subject)]
    if (own) own.outer = outer
    return own ?? outer
  }

  /** As `begin`, for a wait that the outer request hears of in another way. */
  beginOwn(subject: Subject): OpenWait | undefined {
    if (this.#isOver || this.#open.size >= MAX_OPEN) return undefined
    const wait = new OpenWait(this, subject, this.takesStacks ? captureStack() : undefined)
    if (this.#open.size === 0) this.#coveredSince = wait.since
    this.#open.add(wait)
    return wait
  }

  end(wait: OpenWait): void {
    if (!this.#open.delete(wait)) return
    const now = performance.now()
    this.#add(wait.subject, now - wait.since, wait.stack)
    if (this.#open.size === 0) this.#coveredMs += now - this.#coveredSince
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
    this.#outer = undefined
    if (this.#open.size > 0) this.#open.clear()
    this.#sums = []
  }

  /** `busyMs` is the time for which the process was busy, if that is worth telling. */
  snapshot(busyMs = 0): Snapshot {
    const open = [...this.#open]
    const groups = new Map<string, OpenWait[]>()
    for (const wait of open) groups.get(keyOf(wait.subject))?.push(wait) ?? groups.set(keyOf(wait.subject), [wait])
    const firsts = [...groups.values()].slice(0, MAX_TOLD).map(([first]) => first as OpenWait)
    // One of each kind and target before a second of any.
    const told = new Set([...new Set([...firsts, ...open])].slice(0, MAX_TOLD))
    const sums = [...this.#sums]
    if (busyMs) sums.push({ kind: 'loop', target: 'this process', count: 1, elapsed: busyMs, stack: undefined })
    sums.sort((one, other) => other.elapsed - one.elapsed)
    const describeOpen = ({ subject, elapsed, stack }: OpenWait): Wait => describe(subject, elapsed, stack)
    return {
      waitingOn: open.filter((wait) => told.has(wait)).map(describeOpen),
      groups: firsts.map((wait) => ({ ...describeOpen(wait), count: groups.get(keyOf(wait.subject))?.length ?? 1 })),
      spent: sums.slice(0, MAX_TOLD).map((sum) => ({ ...describe(sum, sum.elapsed, sum.stack), count: sum.count })),
      coveredMs: this.#coveredMs + busyMs,
    }
  }

  #add({ kind, target }: Subject, elapsed: number, stack: Stack | undefined): void {
    const sum = this.#sums.find((each) => each.target === target && each.kind === kind)
    if (sum) {
      sum.count++
      sum.elapsed += elapsed
    } else if (this.#sums.length < MAX_SUMS) this.#sums.push({ kind, target, count: 1, elapsed, stack })
  }
}

function keyOf({ kind, target }: Subject): string {
  return `${kind} ${target}`
}

function describe({ kind, target }: Subject, elapsed: number, stack: Stack | undefined): Wait {
  const callSite = stack && callSiteOf(stack)
  return { kind, target: target.slice(0, MAX_TARGET), elapsed: Math.round(elapsed), ...(callSite && { callSite }) }
}
