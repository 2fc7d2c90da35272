// Installs Curfew outside the checkout, in each way that a user can and into each project of scripts/install, and runs
// what is there. An argument chooses the checks whose names contain it.
import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'

const root = resolve(import.meta.dirname, '..')
const scratch = mkdtempSync(join(tmpdir(), 'curfew-install-'))
const gitUrl = `git+${pathToFileURL(root)}`
const read = (file: string) => JSON.parse(readFileSync(file, 'utf8'))

// A user has neither this checkout's Node nor pnpm's settings.
const PATH = process.env.PATH?.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter)
const userEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_PATH$|NODE$)/.test(name))),
  PATH,
}

async function run(cwd: string, [command = '', ...args]: string[], env: NodeJS.ProcessEnv = userEnv): Promise<string> {
  try {
    return (await promisify(execFile)(command, args, { cwd, env, timeout: 300_000 })).stdout.trim()
  } catch (error) {
    const { stdout, stderr } = error as { stdout?: string; stderr?: string }
    throw new Error(`${command} ${args.join(' ')} failed in ${cwd}\n${stdout}\n${stderr}`)
  }
}

const npmInstall = (app: string, ...packages: string[]) => run(app, ['npm', 'install', '--no-audit', ...packages])

/** Not `cpSync`, which keeps the links by which projects share a file. */
function copyFolder(from: string, to: string): void {
  mkdirSync(to, { recursive: true })
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const copy = entry.isDirectory() ? copyFolder : copyFileSync
    copy(join(from, entry.name), join(to, entry.name))
  }
}

/** A new folder, with a copy of the project `from` or else an empty manifest. */
function project(name: string, from?: string): string {
  const app = join(scratch, name)
  mkdirSync(app)
  writeFileSync(join(app, 'package.json'), JSON.stringify({ private: true, cds: { curfew: { timeout: 100 } } }))
  if (from) copyFolder(join(root, 'scripts/install', from), app)
  return app
}

async function pack(folder: string): Promise<string> {
  const packed = join(scratch, `${read(join(folder, 'package.json')).name.replace(/\W/g, '')}.tgz`)
  await run(folder, ['pnpm', 'pack', '--out', packed], process.env)
  await run(root, ['publint', 'run', '--strict', packed], process.env)
  await run(root, ['attw', packed], process.env)
  return packed
}

/** Adds Curfew to a project that is there already, which must move none of its packages, and runs its tests. */
async function checkProject(name: string, packed: string, env: NodeJS.ProcessEnv = userEnv): Promise<void> {
  const app = project(name, name)
  const versions = () =>
    Object.keys(read(join(root, 'scripts/install', name, 'package.json')).dependencies).map(
      (each) => `${each}@${read(join(app, 'node_modules', each, 'package.json')).version}`,
    )
  await npmInstall(app)
  const before = versions()
  await npmInstall(app, packed)
  assert.deepEqual(versions(), before)
  await run(app, ['npm', 'test'], env)
}

const installedNodes = new Map<string, Promise<string>>()

/** The path of a Node of that major version, or of the newest one. Each is installed once. */
function nodeOf(version: string): Promise<string> {
  const install = async (): Promise<string> => {
    // The `node` package only points to the one for this platform, and lags behind it.
    const name = version === 'latest' ? `node-${process.platform}-${process.arch}` : 'node'
    const folder = project(`node-${version}`)
    await npmInstall(folder, `${name}@${version}`)
    return join(folder, 'node_modules', name, 'bin/node')
  }
  const path = installedNodes.get(version) ?? install()
  installedNodes.set(version, path)
  return path
}

/** Type-checks and runs every entry point beside the newest frameworks, on each Node. */
async function checkEveryEntry(way: string, packages: string[], nodes: string[]): Promise<void> {
  const wanted = {
    ...read(join(root, 'package.json')).devDependencies,
    ...read(join(root, 'conformance/package.json')).devDependencies,
    ...read(join(root, 'conformance/cap/package.json')).devDependencies,
    ...read(join(root, 'conformance/mongoose/package.json')).devDependencies,
    ...read(join(root, 'packages/sql/package.json')).devDependencies,
  }
  const peers =
    '@opentelemetry/api express fastify koa hono axios got pg mysql2 mongoose rxjs reflect-metadata @nestjs/common @nestjs/core @nestjs/platform-express @sap/cds @types/node @types/express @types/koa @types/pg'
      .split(' ')
      .map((name) => `${name}@${wanted[name]}`)
  const app = project(way, 'every-entry')
  // @types/koa does not compile against the types that later versions of content-disposition ship.
  await npmInstall(app, ...packages, ...peers, 'content-disposition@0.5')
  const source = readFileSync(join(app, 'types.ts'), 'utf8')
  const types =
    way === 'scoped' ? source.replaceAll("'curfew'", "'@curfew/core'").replaceAll("'curfew/", "'@curfew/") : source
  for (const file of ['types.mts', 'types.cts']) writeFileSync(join(app, file), types)
  const tsc = 'tsc --noEmit --strict --experimentalDecorators --module nodenext --types node types.mts types.cts'
  await run(app, tsc.split(' '), process.env)
  for (const node of nodes) {
    await Promise.all(['import', 'require'].map((loader) => run(app, [node, 'smoke.cjs', loader, way])))
  }
}

/** The README's way: pack the URL, and add the file. It must work where install scripts are turned off. */
async function checkManagers(): Promise<void> {
  const tools = project('managers')
  const registry = await run(tools, ['npm', 'config', 'get', 'registry'])
  const env = { ...userEnv, npm_config_ignore_scripts: 'true', YARN_NPM_REGISTRY_SERVER: registry }
  const said = await run(tools, ['npm', 'pack', '--ignore-scripts=false', gitUrl], env)
  const file = join(tools, said.split('\n').at(-1) ?? '')
  const yarn4 = ['npx', '-y', '--package', '@yarnpkg/cli-dist@4', 'yarn']
  const ways = [
    { add: ['npm', 'install'], node: ['node'] },
    { add: ['npx', '-y', 'pnpm@10', 'add'], node: ['node'] },
    {
      add: ['npx', '-y', 'yarn@1', 'add', '--registry', registry, '--cache-folder', join(tools, 'cache')],
      node: ['node'],
    },
    { add: [...yarn4, 'add'], node: [...yarn4, 'node'] },
  ]
  const program =
    "require('curfew/express').timeout('1s'); import('curfew/koa').then((koa) => console.log(typeof koa.timeout))"
  for (const [index, { add, node }] of ways.entries()) {
    const app = project(`manager-${index}`)
    await run(app, [...add, file], env)
    assert.equal(await run(app, [...node, '-e', program], env), 'function', add.join(' '))
  }
}

try {
  await run(root, ['pnpm', 'run', 'build'], process.env)
  const packed = await pack(root)
  const nodes = (versions = ['20', '22', '24', '26']) => Promise.all(versions.map(nodeOf))
  const checks: Record<string, () => Promise<void>> = {
    'every entry, from git': async () => checkEveryEntry('git', [gitUrl], (await nodes()).slice(0, 1)),
    'every entry, from the packed file': async () => checkEveryEntry('packed', [packed], await nodes()),
    async 'every entry, from the scoped packages'() {
      const files = []
      for (const name of readdirSync(join(root, 'packages'))) files.push(await pack(join(root, 'packages', name)))
      await checkEveryEntry('scoped', files, await nodes())
    },
    'npm, pnpm and Yarn': checkManagers,
    async 'fetch-servers'() {
      const NEXT_NODES = (await nodes(['20', '24', 'latest'])).join(delimiter)
      await checkProject('fetch-servers', packed, {
        ...userEnv,
        NEXT_NODES,
        WEB_MANUAL: join(root, 'docs/frameworks/web.md'),
      })
    },
  }
  for (const name of readdirSync(join(root, 'scripts/install'))) {
    if (name !== 'every-entry') checks[name] ??= () => checkProject(name, packed)
  }
  const queue = Object.entries(checks)
    .filter(([name]) => name.includes(process.argv[2] ?? ''))
    .values()
  const work = async (): Promise<void> => {
    for (const [name, check] of queue) {
      try {
        await check()
        console.log(`passed: ${name}`)
      } catch (error) {
        console.error(`FAILED: ${name}\n`, error)
        process.exitCode = 1
      }
    }
  }
  await Promise.all([work(), work()])
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
