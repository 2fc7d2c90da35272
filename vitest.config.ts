import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { availableParallelism } from 'node:os'
import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const at = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

const sources = [
  { find: /^@curfew\/(\w+)\/([\w-]+)$/, replacement: at('packages/$1/src/$2.ts') },
  { find: /^@curfew\/(\w+)$/, replacement: at('packages/$1/src/index.ts') },
]

/** Sends every import of what `conformance/older/NAME` installs there, the adapter's own included. */
function older(name: string): typeof sources {
  const from = createRequire(at(`conformance/older/${name}/`))
  const names = Object.keys(from('./package.json').devDependencies).filter((each) =>
    /fastify|^@nestjs\/|^@sap\/cds$/.test(each),
  )
  const entries = names.map((each) => ({ find: new RegExp(`^${each}$`), replacement: from.resolve(each) }))
  if (!names.includes('@nestjs/core')) return [...sources, ...entries]
  return [
    ...sources,
    ...entries,
    { find: /^@nestjs\/core\//, replacement: `${dirname(from.resolve('@nestjs/core'))}/` },
  ]
}

// Many tests set a header after a beat, to see that the body still arrives.
const execArgv = ['--expose-gc', '--disable-warning=CURFEW_HEADERS_LOST']

const project = (name: string, include: string[], alias = sources) => ({
  resolve: { alias },
  oxc: { target: 'node20', decorator: { legacy: true } },
  test: { name, include, exclude: ['**/node_modules/**'], execArgv, testTimeout: 20_000 },
})

export default defineConfig({
  test: {
    // These tests mostly wait, so several share a core. Their limits are real, and a starved process would miss them.
    maxWorkers: Math.min(availableParallelism() * 4, 12),
    projects: [
      project('main', [
        'packages/*/src/**/*.test.ts',
        'conformance/{adapters,cap,client,frameworks}/*.test.ts',
        'examples/*.test.ts',
        'examples/!(databases|cancelling|checkout|stores)/**/*.test.ts',
      ]),
      ...readdirSync(at('conformance/older')).map((name) => {
        const files = `conformance/{adapters,cap,frameworks}/${name.replace(/[\d.]+$/, '')}*.test.ts`
        return project(`older-${name}`, [files], older(name))
      }),
      project('e2e', [
        'conformance/{e2e,mongoose,sql}/*.test.ts',
        'examples/{databases,cancelling,checkout,stores}/*.test.ts',
      ]),
    ],
  },
})
