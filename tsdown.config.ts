import { readdirSync, readFileSync } from 'node:fs'
import { defineConfig, type UserConfig } from 'tsdown'
import { writeDeclarations } from './scripts/write-declarations.ts'

// Each manifest's `exports` is the list of entry points: `./dist/NAME.js` is built from `src/NAME.ts`.
function builtBy(folder: string): string[] {
  const { exports } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'))
  return Object.values<{ import?: string }>(exports).flatMap(
    (to) => /^\.\/dist\/(.+)\.js$/.exec(to.import ?? '')?.[1] ?? [],
  )
}

/** What an `import()` becomes in CommonJS. A `webpackIgnore` comment in it holds only for the ES module, and is dropped. */
const LAZY_REQUIRE = /Promise\.resolve\(\)\.then\(\(\) => [^\n]*?require\([^()"]*("[^"]+")\s*\), 1\)\)/g

/** Node takes the ES modules for `require` too, by the condition `module-sync`. Jest and its like need CommonJS. */
function bothFormats(config: UserConfig): UserConfig[] {
  const shared: UserConfig = {
    tsconfig: `${import.meta.dirname}/tsconfig.json`,
    target: 'node20.19',
    fixedExtension: false,
    logLevel: 'warn',
    ...config,
  }
  const esm: UserConfig = { dts: true, hooks: { 'build:done': ({ options }) => writeDeclarations(options.outDir) } }
  const cjs: UserConfig = {
    format: 'cjs',
    dts: false,
    checks: { legacyCjs: false },
    // webpack has these only in an ES module.
    define: { 'import.meta.webpack': 'undefined', 'import.meta.webpackContext': 'undefined' },
    // A bundler takes a package for optional only if the `require` itself stands in the `try`.
    plugins: [{ name: 'optional-require', renderChunk: (code) => code.replace(LAZY_REQUIRE, 'require($1)') }],
    outputOptions: {
      exports: 'named',
      // Jest has no `import()` without a flag.
      dynamicImportInCjs: false,
      // What Node does for an ES module with this export.
      footer: ({ exports }) => (exports.includes('module.exports') ? "module.exports = exports['module.exports']" : ''),
    },
  }
  return [esm, cjs].map((format) => ({ ...shared, ...format }))
}

/** The `curfew` package: every scoped one as a subpath, with one copy of the code that they share. */
const root = bothFormats({
  entry: Object.fromEntries(
    builtBy('.').map((name) => {
      const [folder, file = 'index'] = name.split('/')
      return [name, `packages/${folder}/src/${file}.ts`]
    }),
  ),
  // The manifest names its peers in `peerDependenciesMeta` alone. npm would resolve a listed one, optional or not, and
  // fail the install if the user's other packages do not suit it.
  deps: { neverBundle: [/^(?!@curfew\/|packages\/)[@a-z]/] },
})

const scoped = readdirSync('packages').flatMap((name) =>
  bothFormats({
    cwd: `${import.meta.dirname}/packages/${name}`,
    entry: builtBy(`packages/${name}`).map((file) => `src/${file}.ts`),
    deps: { neverBundle: [/^@curfew\//] },
  }),
)

export default defineConfig((cli) => (cli.env?.SCOPED ? scoped : root))
