// Type-checks every TypeScript example in the README and docs/ against the built package, each as a module of its own.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

const root = resolve(import.meta.dirname, '..')
const folder = join(root, 'examples/.docs')
const files = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })
const pages = ['README.md', ...files.filter((name) => name.endsWith('.md')).map((name) => `docs/${name}`)]
const read = (path: string) => readFileSync(join(root, path), 'utf8')

/** What the examples take for granted. */
const GIVEN = `
declare const url: string
declare function loadReport(signal: AbortSignal): Promise<{ rows: number[] }>
`

/** Whether a page shows the example as it is, or links to it. */
const isInManual = (path: string) => manual.includes(read(path)) || manual.includes(`../${path})`)

// The tests of these examples are beside them. Those in `testing` are themselves tests.
const manual = pages.map(read).join('')
for (const topic of [
  'cancelling',
  'checkout',
  'databases',
  'jobs',
  'monitoring',
  'recipes',
  'resilience',
  'stores',
  'tasks',
  'testing',
  'workers',
]) {
  for (const name of readdirSync(join(root, 'examples', topic))) {
    if (name.includes('.test.') && topic !== 'testing') continue
    if (!isInManual(`examples/${topic}/${name}`)) {
      throw new Error(`No page links to examples/${topic}/${name}, or shows it as it is tested`)
    }
  }
}

for (const name of ['chat.ts', 'fan-out.ts', 'retry.ts']) {
  if (!isInManual(`examples/gateway/${name}`)) throw new Error(`No page links to or shows examples/gateway/${name}`)
}

mkdirSync(folder, { recursive: true })
let count = 0
for (const page of pages) {
  const text = read(page)
  for (const { 1: code, index } of text.matchAll(/^```ts\n(.*?)^```/gms)) {
    const line = text.slice(0, index).split('\n').length
    writeFileSync(join(folder, `${page.replaceAll('/', '-')}-line-${line}.ts`), `${code}export {}\n`)
    count++
  }
}
writeFileSync(join(folder, 'given.d.ts'), GIVEN)
writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ extends: '../../tsconfig.base.json', include: ['*'] }))
const { status } = spawnSync('tsc', ['-p', folder], { stdio: 'inherit' })
rmSync(folder, { recursive: true })
console.log(`${count} examples in the docs ${status === 0 ? 'compile' : 'were checked, and some fail'}`)
process.exitCode = status ?? 1
