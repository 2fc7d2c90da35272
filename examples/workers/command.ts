import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import type { Deadline } from 'curfew'

/** Resolves to the command's output. When the deadline aborts, the command gets SIGTERM and the promise rejects. */
export async function run(command: string, args: string[], deadline: Deadline): Promise<string> {
  const { stdout } = await promisify(execFile)(command, args, { signal: deadline.signal })
  return stdout
}
