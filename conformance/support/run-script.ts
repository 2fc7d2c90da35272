import { execFile } from 'node:child_process'

/**
 * Runs `source` as a module in a process of its own, for what would end this one or change it for good. It finds the
 * built package and the modules that are installed for the folder `cwd`.
 */
export function runScript(source, { cwd = import.meta.dirname, env = {} } = {}) {
  const options = { cwd, env: { ...process.env, ...env }, timeout: 15_000 }
  return new Promise((resolve) =>
    execFile(process.execPath, ['--input-type=module', '-e', source], options, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout: stdout.trim(), stderr }),
    ),
  )
}
