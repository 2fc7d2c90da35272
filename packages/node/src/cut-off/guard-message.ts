/**
 * Lets only the error path change the message of `error`, which it may be about to send. The work fails with the same
 * object, and Knex, for one, writes its SQL and the values into the message of whatever a query fails with.
 */
export function guardMessage(error: Error, gate: { isOpen(): boolean }): void {
  let { message } = error
  Object.defineProperty(error, 'message', {
    get: () => message,
    set(value: string) {
      if (gate.isOpen()) message = value
    },
  })
}
