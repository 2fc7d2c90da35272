import { readdirSync, readFileSync } from 'node:fs'
import { defineConfig, type UserConfig } from 'tsdown'

// Each manifest's `exports` is the list of entry points: `./dist/NAME.js` is built from `src/NAME.ts`.
function builtBy(folder: string): string[] {
  const { exports } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'))
  return Object.values<string>(exports).flatMap((file) => /^\.\/dist\/(.+)\.js$/.exec(file)?.[1] ?? [])
}

const shared: UserConfig = {
  tsconfig: `${import.meta.dirname}/tsconfig.json`,
  target: 'node20.19',
  fixedExtension: false,
  dts: true,
  logLevel: 'warn',
}

/** The `curfew` package: every scoped one as a subpath, with one copy of the code that they share. */
const root: UserConfig = {
  ...shared,
  entry: Object.fromEntries(
    builtBy('.').map((name) => {
      const [folder, file = 'index'] = name.split('/')
      return [name, `packages/${folder}/src/${file}.ts`]
    }),
  ),
}

const scoped = readdirSync('packages').map(
  (name): UserConfig => ({
    ...shared,
    cwd: `${import.meta.dirname}/packages/${name}`,
    entry: builtBy(`packages/${name}`).map((file) => `src/${file}.ts`),
    deps: { neverBundle: [/^@curfew\//] },
  }),
)

export default defineConfig((cli) => (cli.env?.SCOPED ? scoped : root))
