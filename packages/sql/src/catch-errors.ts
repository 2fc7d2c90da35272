import type { EventEmitter } from 'node:events'

/** Keeps `emitter` from throwing an `error` event that has no listener, until the result is called. */
export function catchErrors(emitter: Pick<EventEmitter, 'on' | 'removeListener'>): () => void {
  const ignore = (): void => {}
  emitter.on('error', ignore)
  return () => void emitter.removeListener('error', ignore)
}
