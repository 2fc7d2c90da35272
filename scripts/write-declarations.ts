import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'

/** How a drop-in's types end. TypeScript reads a name in quotes only from 5.6. */
const DROP_IN = /^export \{ (\w+) as default, \w+ as "module\.exports" \};?/m

/** An import of a package, which may have types of its own for each format. */
const FOREIGN = /(from|import|module) ["'](?!\.|node:|@curfew\/)/

/** Writes a `.d.cts` for each `.d.ts` in `folder`. */
export function writeDeclarations(folder: string): void {
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.d.ts')) continue
    const stem = join(folder, name.replace(/\.d\.ts$/, ''))
    const built = readFileSync(`${stem}.d.ts`, 'utf8')
    const [esm, cjs] = DROP_IN.test(built) ? asDropIn(built) : [built, built]
    writeFileSync(`${stem}.d.cts`, cjs.replace(/(["']\.[^"']*)\.js(["'])/g, '$1.cjs$2'))
    // Two declarations of a class would be two types, and a project may mix the formats.
    const isShared = !FOREIGN.test(built) && !/\bdefault\b[^\n]*\};?\s*$/.test(built)
    writeFileSync(`${stem}.d.ts`, isShared ? `export * from './${basename(stem)}.cjs'\n` : esm)
  }
}

/** The shape of the original's types: the value is the module, and a namespace of that name holds the interfaces. */
function asDropIn(built: string): [esm: string, cjs: string] {
  const interfaces = [...built.matchAll(/^export interface (\w+)/gm)].map(([, name]) => name)
  const namespace = `declare namespace $1 {${interfaces.length > 0 ? ` export { ${interfaces.join(', ')} } ` : ''}}`
  return [
    built.replace(DROP_IN, `${namespace}\nexport default $1\n`),
    built.replace(/^export (?=interface|declare)/gm, '').replace(DROP_IN, `${namespace}\nexport = $1\n`),
  ]
}
