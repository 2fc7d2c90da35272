import { spawn } from 'node:child_process'
import { once } from 'node:events'
import type { Deadline } from 'curfew'

/** Resolves to the exit code. When the deadline aborts, the command and every process that it started are killed. */
export async function runGroup(command: string, args: string[], deadline: Deadline): Promise<number | null> {
  deadline.throwIfAborted()
  const child = spawn(command, args, { detached: true, stdio: 'inherit' }) // starts a new process group
  const stopListening = deadline.onAbort(() => child.pid && process.kill(-child.pid, 'SIGKILL'))
  try {
    const [code] = await deadline.race(once(child, 'exit'))
    return code
  } finally {
    stopListening()
  }
}
