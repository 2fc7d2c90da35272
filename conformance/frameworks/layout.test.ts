import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { runScript } from '../support/run-script.ts'

const root = join(import.meta.dirname, '../..')
const importsOf = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/(?:^import|\bfrom) ["']([^"']+)["'];?$/gm)].map(([, name]) => name)

/** Each built file that `file` loads, and each module from elsewhere. */
function loadedBy(file, found = new Set()) {
  for (const name of importsOf(file)) {
    const next = name.startsWith('.') ? join(dirname(file), name) : name
    if (!found.has(next) && found.add(next) && name.startsWith('.')) loadedBy(next, found)
  }
  return found
}

/** What the source of one package imports, without its own files. */
function importedBy(name) {
  const folder = join(root, 'packages', name, 'src')
  const files = readdirSync(folder, { recursive: true }).filter((file) => /(?<!\.test)\.ts$/.test(file))
  const imports = files.flatMap((file) => importsOf(join(folder, file)))
  expect(imports.length).toBeGreaterThan(files.length)
  return imports.filter((each) => !each.startsWith('.') || each.includes('/src/'))
}

test('the table of packages in the architecture page lists what each one imports', () => {
  const page = readFileSync(join(root, 'docs/internals/architecture.md'), 'utf8')
  const rows = /^## Packages$.*?^\| -.*?\n(.*?)\n\n/ms.exec(page)[1].split('\n')
  const namesIn = (cell) => (cell.match(/\w+/g) ?? []).sort()
  const listed = rows.flatMap((row) => {
    const [, names, , imports] = row.split('|')
    return namesIn(names).map((name) => [name, namesIn(imports)])
  })
  const real = readdirSync(join(root, 'packages')).map((name) => {
    const imports = importedBy(name).flatMap((each) => /^@curfew\/(\w+)/.exec(each)?.[1] ?? [])
    return [name, [...new Set(imports)].sort()]
  })
  expect(listed.sort()).toEqual(real.sort())
})

test.each(['core', 'exchange', 'shed'])('the source of %s imports nothing of Node', (name) => {
  expect(importedBy(name).filter((each) => !/^(@curfew\/(core|exchange)|ms$)/.test(each))).toEqual([])
})

test.each(['express', 'fastify', 'koa', 'nest', 'cap', 'hono'])('%s imports only what an outsider can', (name) => {
  const exported = Object.keys(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports)
  const isPublic = (each) => exported.includes(each.replace('@curfew', '.').replace(/\/core$/, ''))
  expect(importedBy(name).filter((each) => /^(@curfew|\.)/.test(each) && !isPublic(each))).toEqual([])
})

test.each([
  'client',
  'client/axios',
  'client/got',
  'sql/pg',
  'sql/mysql2',
  'sql/prisma',
  'sql/sequelize',
  'sql/postgres',
  'mongoose',
  'otel',
])('curfew/%s loads no transport', (name) => {
  const loaded = [...loadedBy(join(root, 'dist', `${name}.js`))]
  const code = loaded.filter((each) => each.startsWith(root)).map((file) => readFileSync(file, 'utf8'))
  expect([code.length > 0, loaded.includes('node:zlib'), /\b(Machine|\w+Transport) = class/.test(code.join())]).toEqual(
    [true, false, false],
  )
})

test.each(['web', 'web/adapter', 'hono'])('curfew/%s needs only async context and channels of Node', (name) => {
  const builtIn = [...loadedBy(join(root, 'dist', `${name}.js`))].filter((each) => each.startsWith('node:'))
  expect(builtIn.toSorted()).toEqual(['node:async_hooks', 'node:diagnostics_channel'])
})

test('serving a request leaves Node’s own response class as it was', async () => {
  const { stdout } = await runScript(`
    import { createServer, ServerResponse } from 'node:http'
    import { isDeepStrictEqual } from 'node:util'
    const before = Object.getOwnPropertyDescriptors(ServerResponse.prototype)
    const { withTimeout } = await import('curfew/node')
    const server = createServer(withTimeout(() => {}, 10)).listen(0, '127.0.0.1', async () => {
      const { status } = await fetch('http://127.0.0.1:' + server.address().port)
      console.log(String([status, isDeepStrictEqual(Object.getOwnPropertyDescriptors(ServerResponse.prototype), before)]))
      process.exit()
    })`)
  expect(stdout).toBe('503,true')
})
