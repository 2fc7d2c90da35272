import { createParamDecorator, type ExecutionContext } from '@nestjs/common'
import { currentCall } from './call.ts'
import { graphqlDeadline } from './intercept-message.ts'

const decorator = createParamDecorator((_: unknown, context: ExecutionContext) => {
  const call = currentCall()
  // A parameter's context has no handler on every transport, but it has the same arguments.
  const deadline = call?.context.getArgByIndex(1) === context.getArgByIndex(1) ? call?.deadline : undefined
  const found = deadline ?? graphqlDeadline(context)
  if (found) return found
  throw new Error('Curfew: @CurrentDeadline() needs @Timeout() on the handler or its class, or TimeoutModule for HTTP')
})

/** Injects the handler's `Deadline`. */
export function CurrentDeadline(): ParameterDecorator {
  return decorator()
}
