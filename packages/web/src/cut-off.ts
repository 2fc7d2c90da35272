import { reportLate, reportLateError, runWithDeadline } from '@curfew/context'
import { closeSource } from '@curfew/core/internal'
import { directAnswer, isResponse, withAnswerHeaders } from './answer.ts'
import type { Expiry, Host } from './host.ts'
import { dropUpload } from './node-server.ts'

/** How long the app's error path has to give the answer. */
const PATIENCE = 1000

/** A request that its handler has lost: the making of its answer, and the sorting of whatever comes late. */
export class CutOff {
  readonly reason: Expiry
  readonly #host: Host
  #reported: Set<unknown> | undefined
  #wroteLate = false

  constructor(host: Host, reason: Expiry) {
    this.#host = host
    this.reason = reason
  }

  /** The answer: the error path's, or else the direct one. Never rejects. */
  async answer(): Promise<Response> {
    const { machine, node } = this.#host
    // Not at once: a handler that reads `deadline.aborted` brings about the expiry from inside its own stack.
    await undefined
    let own: unknown
    try {
      own = await runWithDeadline(undefined, () => this.#askErrorPath())
    } catch (error) {
      this.report(error)
    }
    const closes = this.#host.tryTo(() => dropUpload(node, this.reason)) ?? false
    try {
      if (isResponse(own)) return withAnswerHeaders(own, this.reason, machine.settings, closes)
    } catch (error) {
      // As for a response that the app keeps and gives each time, whose body has been read.
      this.report(error)
    }
    return withAnswerHeaders(this.directAnswer(), this.reason, machine.settings, closes)
  }

  directAnswer(): Response {
    return directAnswer(this.reason, this.#host.responseHeaders())
  }

  report(error: unknown): void {
    if (this.#reported?.has(error)) return
    this.#reported ??= new Set()
    this.#reported.add(error)
    reportLateError(this.#host, error, this.reason)
  }

  /** The handler has returned `result` too late. */
  discard(result: unknown): void {
    if (result === undefined) return
    this.#host.machine.ended()
    closeSource(result, this.reason)
    this.noteLateWrite('return')
  }

  noteLateWrite(member: string): void {
    if (this.#wroteLate) return
    this.#wroteLate = true
    reportLate(this.#host, { kind: 'write', member })
  }

  async #askErrorPath(): Promise<unknown> {
    let timer: ReturnType<typeof setTimeout> | undefined
    try {
      const result = this.#host.adapter.answer(this.reason)
      if (result === undefined || isResponse(result)) return result
      const answering = Promise.resolve(result).catch((error) => this.report(error))
      const giveUp = (): undefined => void answering.then((late) => closeSource(late, this.reason))
      return await Promise.race([
        answering,
        new Promise((resolve) => (timer = setTimeout(() => resolve(giveUp()), PATIENCE))),
      ])
    } finally {
      clearTimeout(timer)
    }
  }
}
