import { createParamDecorator, type ExecutionContext } from '@nestjs/common'
import { startingCall } from './handler-run.ts'
import { graphqlExchange } from './message.ts'

const decorator = createParamDecorator((_: unknown, context: ExecutionContext) => {
  const found = startingCall()?.exchange ?? graphqlExchange(context.getType(), context.getArgs())
  if (found) return found.deadline
  throw new Error('Curfew: @CurrentDeadline() needs @Timeout() on the handler or its class, or TimeoutModule for HTTP')
})

/** Injects the handler's `Deadline`. */
export function CurrentDeadline(): ParameterDecorator {
  return decorator()
}
