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

// The adapter's own imports of Nest must reach the same major as the app's.
const fromNest11 = createRequire(at('conformance/nest11/'))
const nest11 = Object.keys(fromNest11('./package.json').devDependencies)
  .filter((name) => name.startsWith('@nestjs/'))
  .map((name) => ({ find: new RegExp(`^${name}$`), replacement: fromNest11.resolve(name) }))
  .concat({ find: /^@nestjs\/core\//, replacement: `${dirname(fromNest11.resolve('@nestjs/core'))}/` })

const project = (name: string, include: string[], alias = sources) => ({
  resolve: { alias },
  oxc: { target: 'node20', decorator: { legacy: true } },
  test: { name, include, exclude: ['**/node_modules/**'], execArgv: ['--expose-gc'], testTimeout: 20_000 },
})

export default defineConfig({
  test: {
    // These tests mostly wait, so several share a core. Their limits are real, and a starved process would miss them.
    maxWorkers: Math.min(availableParallelism() * 4, 12),
    projects: [
      project('main', [
        'packages/*/src/**/*.test.ts',
        'conformance/{adapters,client,frameworks}/*.test.ts',
        'examples/**/*.test.ts',
      ]),
      project('nest11', ['conformance/{adapters,frameworks}/nest*.test.ts'], [...sources, ...nest11]),
      project('e2e', ['conformance/e2e/*.test.ts']),
    ],
  },
})
