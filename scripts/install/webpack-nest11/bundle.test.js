const assert = require('node:assert/strict')
const { spawnSync } = require('node:child_process')
const { existsSync, mkdtempSync, rmSync, writeFileSync } = require('node:fs')
const { tmpdir } = require('node:os')
const { join, resolve } = require('node:path')
const { test } = require('node:test')
const { promisify } = require('node:util')
const webpack = promisify(require('webpack'))

const PRINTS = { 'http.mjs': '503', 'messages.mjs': 'ETIMEDOUT true' }

/** Gives Curfew's errors and warnings. Nest has its own, for the packages that it can do without. */
async function bundle(entry, folder, externals) {
  const stats = await webpack({
    mode: 'production',
    target: 'node',
    entry: resolve(entry),
    externalsType: 'commonjs',
    externals,
    optimization: { minimize: false, emitOnErrors: true },
    output: { path: folder, filename: 'main.js' },
  })
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true })
  const isOurs = ({ moduleName = 'curfew', message }) =>
    /curfew/.test(moduleName) || /node_modules.curfew/.test(message)
  return [...errors, ...warnings].filter(isOurs).map(({ message }) => message)
}

function run(folder) {
  const { stdout, stderr } = spawnSync(process.execPath, [join(folder, 'main.js')], {
    encoding: 'utf8',
    timeout: 30_000,
  })
  assert.doesNotMatch(stderr, /curfew:|CURFEW/i)
  return stdout.trim() || stderr
}

for (const [program, prints] of Object.entries(PRINTS).filter(([file]) => existsSync(file))) {
  const entry = `start-${program}`
  writeFileSync(entry, `import { main } from './${program}'\nmain().then(console.log).then(() => process.exit())`)

  test(`a bundle of ${program} with Nest in it runs without node_modules`, async (t) => {
    const folder = mkdtempSync(join(tmpdir(), 'bundle-'))
    t.after(() => rmSync(folder, { recursive: true }))
    assert.deepEqual(await bundle(entry, folder, []), [])
    assert.equal(run(folder), prints)
  })

  test(`a bundle of ${program} uses the Nest in node_modules`, async () => {
    const installed = Object.keys(require('./package.json').dependencies)
    const folder = resolve('out', program)
    assert.deepEqual(await bundle(entry, folder, [new RegExp(`^(${installed.join('|')})(/|$)`)]), [])
    assert.equal(run(folder), prints)
  })
}

test('a bundle of a program that requires Curfew runs', async () => {
  writeFileSync('start.cjs', "console.log(typeof require('curfew/nest').TimeoutModule.forRoot('1s'))")
  assert.deepEqual(await bundle('start.cjs', resolve('out'), [/^(@nestjs\/(common|core)|rxjs)/]), [])
  assert.equal(run('out'), 'object')
})
