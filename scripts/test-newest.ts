// Runs the conformance suite on the newest Node 24, and on the newest Node of all. Curfew leans on how Node writes a
// response, and that has changed within a major version.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'

/** The package that holds the program. The `node` package only points to one of these, and lags behind them. */
const name = `node-${process.platform}-${process.arch}`
const suite = ['node_modules/vitest/vitest.mjs', 'run', '--project', 'main', 'conformance/']

for (const version of ['24', 'latest']) {
  const folder = mkdtempSync(join(tmpdir(), 'curfew-node-'))
  try {
    execFileSync('npm', ['install', '--silent', '--ignore-scripts', '--prefix', folder, `${name}@${version}`])
    const node = join(folder, 'node_modules', name, 'bin/node')
    execFileSync(node, ['--version'], { stdio: 'inherit' })
    execFileSync(node, suite, { cwd: resolve(import.meta.dirname, '..'), stdio: 'inherit' })
  } finally {
    rmSync(folder, { recursive: true })
  }
}
