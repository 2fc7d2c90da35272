import { spawn } from 'node:child_process'
import { once } from 'node:events'
import type { Deadline } from 'curfew'

/** Gives the command's exit code. When the deadline aborts, it is killed with all that it has started. */
export async function runGroup(command: string, args: string[], deadline: Deadline): Promise<number | null> {
  deadline.throwIfAborted()
  const child = spawn(command, args, { detached: true, stdio: 'inherit' }) // leads a new process group
  const stopListening = deadline.onAbort(() => child.pid && process.kill(-child.pid, 'SIGKILL'))
  try {
    const [code] = await deadline.race(once(child, 'exit'))
    return code
  } finally {
    stopListening()
  }
}
