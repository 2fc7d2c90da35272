const assert = require('node:assert/strict')
const { spawnSync } = require('node:child_process')
const { cpSync, mkdirSync, writeFileSync } = require('node:fs')
const { resolve } = require('node:path')
const { test } = require('node:test')

const PROGRAM = "require('curfew/nest').TimeoutModule.forRoot('1s')"

function write(folder, name) {
  mkdirSync(folder, { recursive: true })
  writeFileSync(resolve(folder, name), PROGRAM)
  return resolve(folder, name)
}

const run = (file) => spawnSync(process.execPath, [file], { encoding: 'utf8' })

test('only an app with a Nest of its own is warned', () => {
  cpSync('node_modules/@nestjs/core', 'apps/own/node_modules/@nestjs/core', { recursive: true })
  assert.match(run(write('apps/own', 'main.cjs')).stderr, /CURFEW_TWO_NESTS/)
  assert.doesNotMatch(run(write('apps/shared', 'main.cjs')).stderr, /CURFEW/)
})
