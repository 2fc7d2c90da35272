const assert = require('node:assert/strict')
const { spawnSync } = require('node:child_process')
const { cpSync, mkdirSync, writeFileSync } = require('node:fs')
const { resolve } = require('node:path')
const { test } = require('node:test')
const { promisify } = require('node:util')

const PROGRAMS = {
  'main.cjs': "console.log(typeof require('curfew/nest').TimeoutModule.forRoot('1s'))",
  'main.mjs': "import { TimeoutModule } from 'curfew/nest'\nconsole.log(typeof TimeoutModule.forRoot('1s'))",
}

function write(folder, name) {
  mkdirSync(folder, { recursive: true })
  writeFileSync(resolve(folder, name), PROGRAMS[name])
  return resolve(folder, name)
}

const run = (file) => spawnSync(process.execPath, [file], { encoding: 'utf8' })

test('only an app with a Nest of its own is warned', () => {
  cpSync('node_modules/@nestjs/core', 'apps/own/node_modules/@nestjs/core', { recursive: true })
  assert.match(run(write('apps/own', 'main.cjs')).stderr, /CURFEW_TWO_NESTS/)
  assert.doesNotMatch(run(write('apps/shared', 'main.cjs')).stderr, /CURFEW/)
})

for (const name of Object.keys(PROGRAMS)) {
  test(`webpack bundles ${name} without the optional parts of Nest`, async () => {
    const stats = await promisify(require('webpack'))({
      mode: 'none',
      target: 'node',
      entry: write('apps/bundled', name),
      externalsType: 'commonjs',
      externals: [/^(@nestjs\/(common|core)|rxjs)/],
      output: { path: resolve('out'), filename: `${name}.js` },
    })
    assert.deepEqual(
      stats.toJson().errors.map(({ message }) => message),
      [],
    )
    assert.equal(run(`out/${name}.js`).stdout, 'object\n')
  })
}
