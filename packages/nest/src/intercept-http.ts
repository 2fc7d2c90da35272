import type { ServerResponse } from 'node:http'
import type { Exchange } from '@curfew/node'
import type { CallHandler, ExecutionContext } from '@nestjs/common'
import { Observable, type Subscription } from 'rxjs'
import { type Call, handle } from './call.ts'
import { TimeoutException } from './timeout-exception.ts'

/** Runs a handler as enclosed work, so that a timeout reaches its own exception filters. */
export function interceptHttp(exchange: Exchange, context: ExecutionContext, next: CallHandler): Observable<unknown> {
  const call: Call = {
    context,
    deadline: exchange.deadline,
    isOver: () => exchange.cutOff,
    discard: (result) => exchange.discard(result),
    report: (error) => exchange.report(error),
  }
  return new Observable((subscriber) => {
    let work: Subscription | undefined
    const interrupt: Parameters<Exchange['enclose']>[1] = (error) => {
      work?.unsubscribe()
      if (error) return subscriber.error(new TimeoutException(error))
      // Completing empty would be a 500. What Nest sends for this value meets the guard.
      subscriber.next(undefined)
      subscriber.complete()
    }
    // After a slow guard, the answer is already under way.
    if (exchange.cutOff) return interrupt()
    exchange.enclose(() => {
      work = handle(call, next).subscribe({
        next: (value) => exchange.cutOff || subscriber.next(value),
        complete: () => exchange.cutOff || subscriber.complete(),
        error(error) {
          if (exchange.cutOff) exchange.report(error)
          else if (!failsMidResponse(context)) subscriber.error(error)
          else {
            exchange.break()
            exchange.report(error)
          }
        },
      })
    }, interrupt)
    return () => {
      exchange.leave()
      work?.unsubscribe()
    }
  })
}

/** Nest 11 would end such a response as if it were whole on Express, and crash on Fastify. `@Sse()` has its own way. */
function failsMidResponse(context: ExecutionContext): boolean {
  const response = context.getArgByIndex<ServerResponse & { raw?: ServerResponse }>(1)
  const res = response.raw ?? response
  return res.headersSent && !res.writableEnded && !Reflect.getMetadata('__sse__', context.getHandler())
}
