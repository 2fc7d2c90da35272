import type { Diagnosis, Phase, TimeoutError } from '@curfew/core'
import { HTTPException } from 'hono/http-exception'

type Status = ConstructorParameters<typeof HTTPException>[0]

/** What `onError` gets at the limit. It is both an `HTTPException` and a `TimeoutError`. */
export class TimeoutException extends HTTPException {
  override readonly name = 'TimeoutError'
  readonly code = 'ETIMEDOUT'
  readonly timeout: number
  readonly phase: Phase
  readonly #answer: () => Response

  constructor(cause: TimeoutError & { status: number }, answer: () => Response) {
    super(cause.status as Status, { message: cause.message, cause })
    this.timeout = cause.timeout
    this.phase = cause.phase
    this.#answer = answer
    Object.defineProperty(this, Symbol.for('curfew.TimeoutError'), { value: true })
  }

  get diagnosis(): Diagnosis | undefined {
    return (this.cause as TimeoutError | undefined)?.diagnosis
  }

  override getResponse(): Response {
    return this.#answer()
  }
}

/** What `onError` gets when work has stopped because its client disconnected. Hono logs any error but an `HTTPException`. */
export function disconnectException(cause: unknown): HTTPException {
  return new HTTPException(499 as Status, { message: 'The client disconnected', cause })
}
