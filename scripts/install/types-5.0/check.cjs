const { copyFileSync } = require('node:fs')
const ts = require('typescript')

for (const copy of ['types.mts', 'types.cts']) copyFileSync('types.ts', copy)

const ways = [
  { module: 'commonjs', esModuleInterop: true, files: ['types.ts'] },
  // With nothing that has a default import, so that Curfew's own types are checked without the interop.
  { module: 'commonjs', files: ['bare.ts'] },
  { module: 'node16', files: ['types.mts', 'types.cts'] },
  { module: 'nodenext', files: ['types.mts', 'types.cts'] },
  { module: 'esnext', moduleResolution: 'bundler', files: ['types.ts'] },
]

for (const { files, ...way } of ways) {
  const given = { ...way, strict: true, experimentalDecorators: true, target: 'es2021', types: ['node'] }
  const program = ts.createProgram(files, ts.convertCompilerOptionsFromJson(given, '.').options)
  // Other packages' types may need a later TypeScript.
  const ours = program.getSourceFiles().filter(({ fileName }) => !/node_modules\/(?!curfew\/)/.test(fileName))
  const problems = ours.flatMap((file) => ts.getPreEmitDiagnostics(program, file))
  if (problems.length > 0)
    throw new Error(JSON.stringify(way) + ts.formatDiagnostics(problems, ts.createCompilerHost({})))
}
