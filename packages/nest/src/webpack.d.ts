/** What webpack adds to an ES module. It replaces both while it builds, so they must be written out in full. */
interface ImportMeta {
  readonly webpack?: number
  webpackContext(folder: string, options: object): (file: string) => Record<string, unknown>
}
