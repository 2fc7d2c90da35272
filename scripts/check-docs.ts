// Type-checks every TypeScript example in the README and docs/ against the built package, each as a module of its own.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'

const root = resolve(import.meta.dirname, '..')
const folder = join(root, 'examples/.docs')
const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)]
const read = (path: string) => readFileSync(join(root, path), 'utf8')

const anchorsOf = (page: string) =>
  [...read(page).matchAll(/^#+ (.+)/gm)].map(([, title = '']) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

/** What the examples take for granted. */
const GIVEN = `
declare const url: string
declare function loadReport(signal: AbortSignal): Promise<{ rows: number[] }>
`

// The tests of these examples are beside them. One example is itself a test.
for (const page of ['cancelling', 'databases', 'monitoring', 'recipes', 'tasks']) {
  for (const name of readdirSync(join(root, 'examples', page))) {
    if (name.includes('.test.') && name !== 'limit.test.ts') continue
    if (!read(`docs/${page}.md`).includes(read(`examples/${page}/${name}`))) {
      throw new Error(`docs/${page}.md does not show examples/${page}/${name} as it is tested`)
    }
  }
}

for (const name of ['chat.ts', 'fan-out.ts', 'retry.ts']) {
  if (!read('docs/streams.md').includes(read(`examples/gateway/${name}`))) {
    throw new Error(`docs/streams.md does not show examples/gateway/${name} as it is tested`)
  }
}

mkdirSync(folder, { recursive: true })
let count = 0
for (const page of pages) {
  const text = read(page)
  for (const [, link = '', anchor] of text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)) {
    const target = link ? join(dirname(page), link) : page
    const found = existsSync(join(root, target)) && (!anchor || anchorsOf(target).includes(anchor))
    if (!found) throw new Error(`${page} links to ${link}${anchor ? `#${anchor}` : ''}, which is not there`)
  }
  for (const { 1: code, index } of text.matchAll(/^```ts\n(.*?)^```/gms)) {
    const line = text.slice(0, index).split('\n').length
    writeFileSync(join(folder, `${page.replace('/', '-')}-line-${line}.ts`), `${code}export {}\n`)
    count++
  }
}
writeFileSync(join(folder, 'given.d.ts'), GIVEN)
writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ extends: '../../tsconfig.base.json', include: ['*'] }))
const { status } = spawnSync('tsc', ['-p', folder], { stdio: 'inherit' })
rmSync(folder, { recursive: true })
console.log(`${count} examples in the docs ${status === 0 ? 'compile' : 'were checked, and some fail'}`)
process.exitCode = status ?? 1
