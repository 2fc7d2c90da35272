import { stepContext } from '@curfew/context'
import { callHook, dropBodyHeaders, type Method } from '@curfew/core/internal'
import { breakConnection, isHttp2 } from '../connection/connection.ts'
import type { NodeHost } from '../request/host.ts'
import { Adoption } from './adoption.ts'
import { currentTurn, keepTurns, runInTurn, type Turn } from './authorship.ts'
import { HeldEnd } from './held-end.ts'
import { hasBeaten, hasData, type Write } from './seal.ts'
import { writeBareProblem, writeProblem } from './write-problem.ts'

/** How long an error handler may write nothing, and how long middleware may hold back what it has written, in ms. */
const PATIENCE = 1000

const WRITES = new Set(['writeHead', 'write', 'end'])

type AnswerHost = Pick<NodeHost, 'req' | 'res' | 'report' | 'enclosed'>

/** The one timeout response of a request, and who may write it now. The table in README.md explains each `author`. */
export class Answer {
  readonly #host: AnswerHost
  readonly #status: number
  #headers: Record<string, unknown> = {}
  #author: 'nobody' | 'awaiter' | 'hook' | 'direct' | 'bare' | 'closed' = 'nobody'
  /** Marks the current author's async context. */
  #turn: Turn | undefined
  /** Recognises the current author in a callback, such as Redis's, where that context is lost. */
  #adoption: Adoption | undefined
  #progress: 'none' | 'writing' | 'stalled' | 'ended' = 'none'
  #lastWrite: Write | undefined
  #heldEnd: HeldEnd | undefined
  #timer: NodeJS.Timeout | undefined
  #connectionLost = false
  #listeners: (() => void)[] | undefined

  constructor(host: AnswerHost, status: number) {
    this.#host = host
    this.#status = status
    keepTurns()
  }

  /** Whether an author has written anything. */
  get started(): boolean {
    return this.#progress !== 'none'
  }

  get closed(): boolean {
    return this.#author === 'closed'
  }

  /** Whether Curfew knows the bytes that middleware is holding back, and so could end the response without it. */
  get canFinish(): boolean {
    return this.#heldEnd?.rest !== undefined
  }

  /** Takes the response from the handler. Call it before the guard is in place. */
  claim(): void {
    const { req, res } = this.#host
    dropBodyHeaders(res)
    res.statusCode = this.#status
    if (!isHttp2(req)) res.statusMessage = ''
  }

  /** Whether the code that is running now may give `value` to the response's `member`. */
  isAuthor(member?: string, value?: unknown): boolean {
    if (this.#turn === undefined) return false
    if (this.#adopted || currentTurn() === this.#turn) return true
    // On HTTP/2, Node's `end` calls the guarded `write` with the data that middleware has held back.
    if (member === 'write' && isHttp2(this.#host.req) && this.#heldEnd?.isHeld([value]))
      return this.#contextless.adopt()
    if (this.#author === 'awaiter') return this.#progress !== 'ended' && stepContext().tracked !== this.#host.enclosed
    return this.#author === 'hook' && this.#progress === 'none' && this.#contextless.admits(member, value)
  }

  wasAuthor(): boolean {
    return currentTurn()?.answer === this
  }

  /** Whether the running code is middleware that held the response back for so long that Curfew sent it instead. */
  isBypassedMiddleware(): boolean {
    return this.wasAuthor() && currentTurn()?.bypassed === true
  }

  /** Calls a method of the response in the author's async context, so that compression may still write later. */
  pass(member: string, method: Method, target: unknown, args: unknown[]): unknown {
    const { res } = this.#host
    if (member === 'writeHead' && !this.isAuthor() && !this.#contextless.takesHead(args)) return target
    const writes = target === res && WRITES.has(member)
    if (writes && !this.started) this.#timer?.refresh()
    if (writes && hasData(args)) this.#lastWrite = args
    if (writes && member === 'end' && method !== Object.getPrototypeOf(res).end) {
      this.#attempt(() => {
        this.#heldEnd = new HeldEnd(this.#host, this.#lastWrite, !this.started, PATIENCE, this.#goBeneath.bind(this))
      })
    }
    if (writes && this.#progress !== 'ended') this.#progress = member === 'end' ? 'ended' : 'writing'
    if (this.#connectionLost && this.#progress === 'ended') setImmediate(() => this.close())
    if (!(writes || this.#adopted) || currentTurn() === this.#turn) return method.apply(target, args)
    return runInTurn(this.#turn, () => method.apply(target, args))
  }

  bind<A extends unknown[], T>(fn: (...args: A) => T): (...args: A) => T {
    const turn = this.#adopted ? this.#turn : currentTurn()
    return (...args) => runInTurn(turn, () => fn(...args))
  }

  /** Runs clean-up, which may not write to the response. Its calls are not reported as the late handler's either. */
  aside(fn: () => unknown): void {
    runInTurn({ answer: this }, fn)
  }

  /** Lets the app write the timeout response. It has `PATIENCE` to do so. */
  delegate(author: 'awaiter' | 'hook', write: () => unknown): void {
    this.#headers = this.#host.res.getHeaders()
    this.#handTo(author, write)
  }

  /** Sends the default response, unless the app has sent one. If the app has only begun one, breaks the connection. */
  sendDirect(): void {
    if (this.closed || (this.#progress === 'ended' && this.#hasSentHeaders)) return
    if (this.#connectionLost) this.close()
    else if (this.#hasSentHeaders || this.#author === 'bare') breakConnection(this.#host.req, this.#host.res)
    else if (this.#author === 'direct') this.#goBeneath(() => this.#writeBare())
    else {
      const touched = this.#author !== 'nobody'
      this.#handTo('direct', () => this.#writeDirect(touched))
    }
  }

  /** Runs a step that leads to the response. If that throws, Curfew sends the response with Node's own methods. */
  orSendBare(step: () => void): void {
    if (this.#attempt(step) || this.closed || this.#author === 'bare') return
    this.#attempt(() => this.#handTo('bare', () => this.#writeBare()))
  }

  /** Calls `listener` when the timeout response has been sent, or never will be. */
  onClose(listener: () => void): void {
    if (this.closed) queueMicrotask(listener)
    else this.#listeners = [...(this.#listeners ?? []), listener]
  }

  /** The response has closed. If the client has disconnected, the error handlers still run, since they may clean up. */
  responseClosed(): void {
    this.#connectionLost = true
    this.#timer?.unref()
    if (this.started) this.close()
  }

  close(): void {
    if (this.closed) return
    this.#author = 'closed'
    this.#turn = undefined
    clearTimeout(this.#timer)
    for (const listener of this.#listeners ?? []) callHook(listener, (error) => this.#host.report(error))
  }

  /** If reading `headersSent` throws, Curfew goes by what it has seen written. */
  get #hasSentHeaders(): boolean {
    let sent = this.started
    this.#attempt(() => (sent = this.#host.res.headersSent))
    return sent
  }

  /** Returns false if `step` throws. That is reported, and does not count as the author's failure. */
  #attempt(step: () => unknown): boolean {
    try {
      step()
      return true
    } catch (error) {
      this.aside(() => this.#host.report(error))
      return false
    }
  }

  get #adopted(): boolean {
    return this.#adoption?.holds === true
  }

  get #contextless(): Adoption {
    this.#adoption ??= new Adoption(this.#host.res, this.#status)
    return this.#adoption
  }

  #goBeneath(write: () => void): void {
    if (this.#turn === undefined) return
    this.#turn.bypassed = true
    this.#handTo('bare', write)
  }

  #handTo(author: 'awaiter' | 'hook' | 'direct' | 'bare', write: () => unknown): void {
    this.#author = author
    this.#turn = { answer: this }
    this.#adoption = undefined
    runInTurn(this.#turn, () => callHook(write, (error) => this.#host.report(error)))
    if (this.closed || (this.#progress === 'ended' && this.#hasSentHeaders)) return
    this.#timer ??= setTimeout(() => this.orSendBare(() => this.#check()), PATIENCE)
    if (this.#connectionLost) this.#timer.unref()
  }

  #writeDirect(touched: boolean): void {
    const { res } = this.#host
    try {
      if (touched) this.#reclaim()
      writeProblem(res, this.#status, 'ETIMEDOUT')
    } catch (error) {
      // A hook that middleware has put on the response has failed.
      if (!this.#hasSentHeaders) this.#writeBare()
      throw error
    }
  }

  /** Writes the default response with Node's own methods. They cannot continue the body that a heartbeat has begun. */
  #writeBare(): void {
    const { req, res } = this.#host
    this.#progress = 'ended'
    try {
      if (hasBeaten(res)) breakConnection(req, res)
      else writeBareProblem(res, this.#status, () => this.#attempt(() => this.#reclaim()))
    } catch (error) {
      breakConnection(req, res)
      throw error
    }
  }

  /** Undoes what an earlier author, or middleware on its behalf, has done to the status and the headers. */
  #reclaim(): void {
    this.claim()
    for (const name in this.#headers) this.#host.res.setHeader(name, this.#headers[name] as string)
  }

  #check(): void {
    const begun = this.#hasSentHeaders
    if (begun && this.#progress === 'ended') return
    if (begun && this.#progress === 'writing') this.#progress = 'stalled'
    // Middleware has held back what it was given. If Curfew gave it a second response, it might mix the two.
    else if (!begun && this.started && !this.#connectionLost && this.#author !== 'bare')
      this.#goBeneath(() => this.#writeBare())
    else this.sendDirect()
    if (!this.closed) this.#timer?.refresh()
  }
}
