import { type ArgumentsHost, Catch, type ExceptionFilter } from '@nestjs/common'
import { BaseExceptionFilter, type HttpAdapterHost } from '@nestjs/core'
import { exchangeOf } from './platform.ts'
import { TimeoutException } from './timeout-exception.ts'

/** Nest's default filter, except that a guard's or middleware's error after the cut-off is treated as late. */
export class LateErrorFilter implements ExceptionFilter {
  readonly #host: HttpAdapterHost

  constructor(host: HttpAdapterHost) {
    this.#host = host
  }

  catch(exception: unknown, host: ArgumentsHost): void {
    // Other transports go on to their own default when a filter returns nothing.
    if (host.getType() !== 'http') return
    const exchange = exchangeOf(host.getArgByIndex(0))
    if (exchange?.cutOff && !(exception instanceof TimeoutException)) exchange.report(exception)
    else new BaseExceptionFilter(this.#host.httpAdapter).catch(exception, host)
  }
}

Catch()(LateErrorFilter)
