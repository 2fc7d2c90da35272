import type { Readable } from 'node:stream'
import { catchErrors } from '../link.ts'
import type { MysqlCommand } from '../private-members.ts'
import { replaceMethods } from '../replace-methods.ts'

const streams = new WeakMap<MysqlCommand, Readable[]>()

/** Notes the streams that the app makes of `command`, which pass its error on. */
export function watchStreams(command: MysqlCommand): void {
  if (!command.stream || streams.has(command)) return
  const made: Readable[] = []
  streams.set(command, made)
  const plain = replaceMethods(command as Required<MysqlCommand>, {
    stream(options) {
      const readable: Readable = plain.stream.call(command, options)
      made.push(readable)
      return readable
    },
  })
}

/** Keeps the error that `command` is about to emit from being thrown, by it or by its streams. */
export function catchCommandErrors(command: MysqlCommand): void {
  for (const emitter of [command, ...(streams.get(command) ?? [])]) catchErrors(emitter)
}
