// Installs Curfew outside the checkout in each way that a user can, and runs and type-checks an app against it.
import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'

const root = resolve(import.meta.dirname, '..')
const scratch = mkdtempSync(join(tmpdir(), 'curfew-install-'))
const read = (file: string) => JSON.parse(readFileSync(file, 'utf8'))

// A user has neither this checkout's Node nor pnpm's settings.
const PATH = process.env.PATH?.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter)
const userEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|NODE)/.test(name))),
  PATH,
}

function run(cwd: string, command: string, args: string[], env: NodeJS.ProcessEnv = process.env): void {
  try {
    execFileSync(command, args, { cwd, env, stdio: 'pipe', encoding: 'utf8', timeout: 600_000 })
  } catch (error) {
    const { stdout, stderr } = error as { stdout?: string; stderr?: string }
    throw new Error(`${command} ${args.join(' ')} failed in ${cwd}\n${stdout}\n${stderr}`)
  }
}

function install(name: string, packages: string[]): string {
  const app = join(scratch, name)
  cpSync(join(root, 'scripts/install'), app, { recursive: true })
  writeFileSync(join(app, 'package.json'), JSON.stringify({ private: true, cds: { curfew: { timeout: 100 } } }))
  run(app, 'npm', ['install', ...packages], userEnv)
  return app
}

function pack(folder: string): string {
  const tarball = join(scratch, `${read(join(folder, 'package.json')).name.replace(/\W/g, '')}.tgz`)
  run(folder, 'pnpm', ['pack', '--out', tarball])
  run(root, 'publint', ['run', '--strict', tarball])
  // The rule predates require() of ES modules, which the smoke test tries for real.
  run(root, 'attw', [tarball, '--ignore-rules', 'cjs-resolves-to-esm'])
  return tarball
}

const { devDependencies: tested } = read(join(root, 'conformance/package.json'))
const { devDependencies: tools } = read(join(root, 'package.json'))
const peers =
  'express fastify koa axios got rxjs reflect-metadata @nestjs/common @nestjs/core @nestjs/platform-express @sap/cds @types/node @types/express @types/koa'
    .split(' ')
    .map((name) => `${name}@${tested[name] ?? tools[name]}`)

try {
  run(root, 'pnpm', ['run', 'build'])
  const ways = {
    git: [`git+${pathToFileURL(root)}`],
    tarball: [pack(root)],
    scoped: readdirSync(join(root, 'packages')).map((name) => pack(join(root, 'packages', name))),
  }
  console.log('publint and attw pass on every tarball')
  const nodes = [20, 22, 24, 26].map((major) =>
    join(install(`node${major}`, [`node@${major}`]), 'node_modules/node/bin/node'),
  )

  for (const [way, packages] of Object.entries(ways)) {
    // @types/koa does not compile against the types that later versions of content-disposition ship.
    const app = install(way, [...packages, ...peers, 'content-disposition@0.5'])
    const source = readFileSync(join(app, 'types.ts'), 'utf8')
    const types =
      way === 'scoped' ? source.replaceAll("'curfew'", "'@curfew/core'").replaceAll("'curfew/", "'@curfew/") : source
    for (const file of ['types.mts', 'types.cts']) writeFileSync(join(app, file), types)
    run(app, 'tsc', [
      '--noEmit',
      '--strict',
      '--experimentalDecorators',
      '--module',
      'nodenext',
      '--types',
      'node',
      'types.mts',
      'types.cts',
    ])
    for (const node of nodes) {
      for (const loader of ['import', 'require']) run(app, node, ['smoke.cjs', loader, way], userEnv)
    }
    console.log(`${way}: the types compile, and the app works by import and by require on Node 20, 22, 24 and 26`)
  }
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
