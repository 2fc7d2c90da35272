import { STATUS_CODES } from 'node:http'
import type { Diagnosis, Phase, TimeoutError } from '@curfew/core'
import { HttpException } from '@nestjs/common'

/** A timeout as interceptors and filters get it. It matches both `@Catch(HttpException)` and `@Catch(TimeoutError)`. */
export class TimeoutException extends HttpException {
  readonly code = 'ETIMEDOUT'
  readonly timeout: number
  readonly phase: Phase
  /** For error handlers that are not Nest's, such as Mercurius's. */
  readonly statusCode: number

  constructor(error: TimeoutError & { status?: number }) {
    const { status = 503, message, code } = error
    super({ statusCode: status, error: STATUS_CODES[status], message, code }, status, { cause: error })
    this.timeout = error.timeout
    this.phase = error.phase
    this.statusCode = status
    Object.defineProperty(this, Symbol.for('curfew.TimeoutError'), { value: true })
  }

  get diagnosis(): Diagnosis | undefined {
    return (this.cause as TimeoutError | undefined)?.diagnosis
  }
}

/** The error of work that stopped because its client disconnected. It also matches `@Catch(CancelledError)`. */
export class DisconnectException extends HttpException {
  readonly code = 'ABORT_ERR'
  readonly disconnected = true

  constructor(cause: unknown) {
    super({ statusCode: 499, message: 'The client disconnected', code: 'ABORT_ERR' }, 499, { cause })
    Object.defineProperty(this, Symbol.for('curfew.CancelledError'), { value: true })
  }
}
