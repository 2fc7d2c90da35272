export type Access = 'read' | 'write' | 'commit'

const COMMANDS = new Map<string | undefined, Access>([
  ['aggregate', 'read'],
  ['count', 'read'],
  ['distinct', 'read'],
  ['find', 'read'],
  ['getMore', 'read'],
  ['bulkWrite', 'write'],
  ['delete', 'write'],
  ['findAndModify', 'write'],
  ['insert', 'write'],
  ['update', 'write'],
  ['commitTransaction', 'commit'],
])

/**
 * What the command `name` does with documents. Any other command is left alone: it cleans up, as `abortTransaction` does,
 * or serves every request, as do the indexes of a model that a request has compiled.
 */
export function accessOf(name: string | undefined, hasWriteStage = false): Access | undefined {
  return hasWriteStage ? 'write' : COMMANDS.get(name)
}
