// Checks that every link within the repository's Markdown leads to a file, and to a heading if it names one.
// A link in the manual must also lead to a file that the package ships, so that it works in node_modules.
import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { posix, resolve } from 'node:path'

const root = resolve(import.meta.dirname, '..')

/** What git has or would add. A link to an ignored file works here, and for no reader. */
const files = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: root })
  .toString()
  .split('\0')
  .filter((file) => file && existsSync(resolve(root, file)))

// npm runs `prepare` for a pack even with `--ignore-scripts`, so the build may print ahead of the list.
const listing = execFileSync('npm', ['pack', '--dry-run', '--json', '--ignore-scripts'], { cwd: root }).toString()
const [packed] = Object.values<{ files: { path: string }[] }>(JSON.parse(listing.slice(listing.search(/^[[{]$/m))))
const shipped = packed?.files.map(({ path }) => path) ?? []

/** The pages for contributors link to the source, which only the repository has. */
const isManual = (page: string) => /^(README\.md|docs\/(?!internals\/))/.test(page)

/** A user's test runner or compiler could pick up a test or a project, and generated files differ between checkouts. */
const isStray = (file: string) =>
  !/^(dist\/|package\.json$)/.test(file) &&
  (!files.includes(file) || /[./](test|spec)\.\w+$|\/(package|tsconfig)\.json$/.test(file))

const has = (list: string[], target: string) =>
  target === '.' || list.some((file) => file === target || file.startsWith(`${target}/`))

const CODE_SPAN = /(?<!`)(`+)(?!`)((?:(?!\n\n).)+?)(?<!`)\1(?!`)/gs
const LINK_FORMS = [
  /\]\(\s*(?:<([^>]*)>|((?:[^\s()]|\([^\s()]*\))*))[^)]*\)/g,
  /^ {0,3}\[(?!\^)[^\]]+\]:\s*(?:<([^>]*)>|(\S+))/gm,
  /<(?:a|img)\s[^>]*?(?:href|src)=(?:"([^"]*)"|'([^']*)')/g,
]

const blank = (text: string) => text.replace(/[^\n]/g, ' ')

/** The page with its code fences and comments made blank, so that lines keep their numbers. */
function proseOf(page: string): string {
  let fence: string | undefined
  const lines = readFileSync(resolve(root, page), 'utf8')
    .split(/\r?\n/)
    .map((line) => {
      const [, marks, rest = ''] = /^[\s>]*(`{3,}(?!.*`)|~{3,})(.*)/.exec(line) ?? []
      if (fence === undefined && marks === undefined) return line
      if (fence === undefined) fence = marks
      else if (marks?.startsWith(fence) && rest.trim() === '') fence = undefined
      return ''
    })
  return lines.join('\n').replace(/<!--.*?-->/gs, blank)
}

/** GitHub makes the anchor from the heading as it is shown, so markup goes, except within code. */
function slugOf(heading: string): string {
  return heading
    .replace(/!?\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(/(`[^`]*`)|<[^>]+>|\b_+([^_`]+)_+\b/g, '$1$2')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{Nd}\p{Pc} -]/gu, '')
    .replaceAll(' ', '-')
}

function anchorsOf(prose: string): Set<string> {
  const anchors = new Set<string>()
  const headings = /^ {0,3}#{1,6}[ \t]+(.+?)(?:[ \t]+#+)?[ \t]*$|^(\S.*)\n(?:=+|-+)[ \t]*$/gm
  for (const [, hashed, underlined = ''] of prose.matchAll(headings)) {
    const slug = slugOf(hashed ?? underlined)
    // A heading that comes again is numbered.
    let anchor = slug
    for (let n = 1; anchors.has(anchor); n++) anchor = `${slug}-${n}`
    anchors.add(anchor)
  }
  for (const [, name = ''] of prose.matchAll(/<a\s[^>]*?(?:id|name)="([^"]+)"/g)) anchors.add(name)
  return anchors
}

const pages = new Map(files.filter((file) => file.endsWith('.md')).map((page) => [page, proseOf(page)]))
const anchors = new Map([...pages].map(([page, prose]) => [page, anchorsOf(prose)]))

function faultOf(page: string, link: string): string | undefined {
  const [path = '', anchor] = link.split('#').map(decodeURIComponent)
  const from = path.startsWith('/') ? '.' : posix.dirname(page)
  const target = path ? posix.join(from, path).replace(/\/$/, '') : page
  if (!has(files, target)) return 'no such file'
  if (isManual(page) && (path.startsWith('/') || !has(shipped, target))) return 'does not work in the package'
  return anchor && anchors.get(target)?.has(anchor) === false ? 'no such heading' : undefined
}

let [count, broken] = [0, 0]
for (const [page, prose] of pages) {
  const text = prose.replace(CODE_SPAN, blank)
  for (const { 1: first, 2: second = '', index } of LINK_FORMS.flatMap((form) => [...text.matchAll(form)])) {
    const link = first ?? second
    if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(link)) continue
    count++
    const fault = faultOf(page, link)
    if (fault === undefined) continue
    broken++
    console.error(`${page}:${text.slice(0, index).split('\n').length}: ${link}: ${fault}`)
  }
}
console.log(`${count} links in ${pages.size} pages, ${broken} broken`)
const faults = [
  ...shipped.filter(isStray).map((file) => `${file}: must not be in the package`),
  ...[...pages.keys()]
    .filter((page) => isManual(page) && !has(shipped, page))
    .map((page) => `${page}: is not in the package`),
]
for (const fault of faults) console.error(fault)
process.exitCode = broken + faults.length === 0 ? 0 : 1
