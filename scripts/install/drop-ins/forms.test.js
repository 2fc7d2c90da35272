const assert = require('node:assert/strict')
const { execFileSync } = require('node:child_process')
const { writeFileSync } = require('node:fs')
const { test } = require('node:test')
const { buildSync } = require('esbuild')
const ts = require('typescript')

const USES = {
  'connect-timeout': 'x(5, { respond: true } as x.TimeoutOptions)',
  'express-timeout-handler': 'x.handler({ timeout: 5 })',
  'timeout-middleware': 'x(5)',
}
const FORMS = ['import x = require("NAME")', 'import * as x from "NAME"', 'import x from "NAME"']
const SETTINGS = [
  ['ts', 'js', { module: 'commonjs' }],
  ['ts', 'js', { module: 'commonjs', esModuleInterop: true }],
  ['cts', 'cjs', { module: 'node16' }],
  ['mts', 'mjs', { module: 'nodenext' }],
]

function runs(file) {
  try {
    return execFileSync(process.execPath, [file], { encoding: 'utf8', stdio: 'pipe' }) === 'function\n'
  } catch {
    return false
  }
}

for (const [from, to, settings] of SETTINGS) {
  test(`what works for an original works for its drop-in, under ${JSON.stringify(settings)}`, () => {
    const write = (name, form, use, file) => {
      writeFileSync(`${file}.${from}`, `${form.replace('NAME', name)}\nconsole.log(typeof ${use})\n`)
      return file
    }
    const pairs = Object.entries(USES).flatMap(([name, use]) =>
      FORMS.map((form, index) => [
        write(name, form, use, `${name}-${index}`),
        write(`curfew/express/${name}`, form, use, `ours-${name}-${index}`),
      ]),
    )
    // Two of the originals have no types, so every use of them compiles.
    const { options } = ts.convertCompilerOptionsFromJson({ ...settings, target: 'es2021' }, '.')
    const program = ts.createProgram(
      pairs.flat().map((file) => `${file}.${from}`),
      options,
    )
    program.emit()
    const works = (file) =>
      program.getSemanticDiagnostics(program.getSourceFile(`${file}.${from}`)).length === 0 && runs(`${file}.${to}`)
    const working = pairs.filter(([original]) => works(original))
    assert.ok(working.length >= 6)
    assert.deepEqual(
      working.filter(([, ours]) => !works(ours)),
      [],
    )
  })
}

test('`require` gives the function itself in a bundle too', () => {
  const contents = "console.log(typeof require('curfew/express/connect-timeout')(5))"
  buildSync({ stdin: { contents, resolveDir: __dirname }, bundle: true, platform: 'node', outfile: 'bundle.cjs' })
  assert.ok(runs('bundle.cjs'))
})

test('Node loads one copy for `import` and `require`', async () => {
  assert.equal(require('curfew').Deadline, (await import('curfew')).Deadline)
})
