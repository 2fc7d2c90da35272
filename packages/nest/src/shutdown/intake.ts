import type { TransportServer } from '../private-members.ts'

/** How a transport stops taking messages while it can still send replies. Any other stops only when it is closed. */
export interface Intake {
  /** Resolves once no message can come. */
  stop?(server: TransportServer): Promise<unknown> | undefined
  /** As `stop`, where only a message's context tells how. */
  stopBy?(context: never): Promise<unknown>
  /** Whether to refuse a message that comes all the same, and whose sender waits for a reply. */
  refuses?: boolean
  /** Whether an event's handler may need the transport too, for an acknowledgement. */
  acknowledges?: boolean
}

interface RmqContext {
  getChannelRef(): { cancel(consumerTag: string): Promise<unknown> }
  getMessage(): { fields: { consumerTag: string } }
}

/** By the values of Nest's `Transport`, whose package an app may lack. */
const INTAKES = new Map<unknown, Intake>([
  // TCP: a client cannot be told to stop sending, other than by closing its connection.
  [0, { refuses: true }],
  // Redis: every instance gets each message and the first reply counts, so a refusal would fail a healthy one's caller.
  [1, { stop: ({ subClient }) => Promise.all([subClient?.unsubscribe(), subClient?.punsubscribe()]) }],
  // NATS
  [2, { stop: ({ subscriptions = [] }) => Promise.all(subscriptions.map((each) => each.drain())) }],
  // gRPC: this resolves when the last call has ended.
  [4, { stop: ({ grpcClient }) => new Promise<void>((done) => (grpcClient ? grpcClient.tryShutdown(done) : done())) }],
  // RabbitMQ
  [
    5,
    {
      stopBy: (context: RmqContext) => context.getChannelRef().cancel(context.getMessage().fields.consumerTag),
      acknowledges: true,
    },
  ],
])

export function intakeOf({ transportId }: TransportServer): Intake {
  return INTAKES.get(transportId) ?? {}
}
