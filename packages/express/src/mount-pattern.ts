import { unescape as decode } from 'node:querystring'
import { type Layer, type Matcher, matcherFor, type Params, regexpOf } from './private-members.ts'

// Express keeps no mount path, only a way to match one. A piece of the URL goes into a pattern only if that proves the
// app to have spelled it out.

/** Text that the app has spelled out, or a parameter with its sign, such as `:id`. */
type Part = string | { name: string; sign: ':' | '*' }

/**
 * The pattern that `layer` was mounted at, given the `text` that it has matched. Undefined if that cannot be proved.
 * For a list of paths or an optional part, it is the form that matched: `{/:lang}` gives `/:lang` or nothing.
 */
export function mountPattern(layer: Layer, text: string): string | undefined {
  if (text === '') return ''
  try {
    const parts = readRegexp(layer, text) ?? askMatcher(layer, text)
    return parts?.map((part) => (typeof part === 'string' ? part.toLowerCase() : part.sign + part.name)).join('')
  } catch {
    // The text cannot be decoded.
    return undefined
  }
}

/** For each expression of Express 4's, a copy that says where its groups have matched, or null if it proves nothing. */
const indexed = new WeakMap<RegExp, RegExp | null>()

function readRegexp(layer: Layer, text: string): Part[] | undefined {
  const { regexp, keys } = regexpOf(layer)
  if (regexp === undefined) return undefined
  if (!indexed.has(regexp)) {
    indexed.set(regexp, isSpelledOut(regexp.source) ? new RegExp(regexp, regexp.ignoreCase ? 'di' : 'd') : null)
  }
  const match = indexed.get(regexp)?.exec(text)
  if (match?.[0] !== text) return undefined
  const parts: Part[] = []
  let at = 0
  for (const [index, span] of (match.indices ?? []).slice(1).entries()) {
    // A group may be optional, or lie within another.
    if (span === undefined || span[0] < at || span[0] === span[1]) continue
    parts.push(text.slice(at, span[0]), { name: String(keys?.[index]?.name ?? index), sign: ':' })
    at = span[1]
  }
  return [...parts, text.slice(at)]
}

/** Whether an expression has no class, dot or repetition outside its capturing groups. */
function isSpelledOut(source: string): boolean {
  let depth = 0
  for (const [token] of source.matchAll(/\\.|\[(?:\\.|[^\\\]])*\]|\(\?(?:[:=!]|<[=!])|./g)) {
    if (token === '(' || (depth > 0 && token.startsWith('('))) depth++
    else if (depth > 0) depth -= token === ')' ? 1 : 0
    else if (/^(\\\w|[[.*+{])/.test(token)) return false
  }
  return true
}

/** What was last proved of each matcher of Express 5's. One with optional parts has several patterns. */
const proved = new WeakMap<Matcher, Part[]>()

function askMatcher(layer: Layer, text: string): Part[] | undefined {
  const [matcher, match] = matcherFor(layer, text) ?? []
  if (!matcher || match?.path !== text) return undefined
  const known = proved.get(matcher)
  if (known && spell(known, match.params).toLowerCase() === decode(text).toLowerCase()) return known
  const parts = probe(matcher, text, match.params)
  if (parts) proved.set(matcher, parts)
  return parts
}

function spell(parts: Part[], params: Params): string {
  return parts.map((part) => (typeof part === 'string' ? decode(part) : textOf(params[part.name]))).join('')
}

/** No URL has this character, unless it is escaped. */
const MARK = '\0'

/**
 * Puts a mark before each character in turn. Within spelled-out text that spoils the match. At the start of a parameter
 * it becomes part of the value, which is then skipped, so a long URL takes no more steps than a short one.
 */
function probe(matcher: Matcher, text: string, params: Params): Part[] | undefined {
  const parts: Part[] = []
  let start = 0
  for (let at = 0; at < text.length; at++) {
    const marked = text.slice(0, at) + MARK + text.slice(at)
    const match = matcher(marked)
    if (!match || match.path !== marked) continue
    const name = Object.keys(match.params).find((each) => textOf(match.params[each]) === MARK + textOf(params[each]))
    // A name that stands twice in a pattern keeps only its last value.
    if (name === undefined) return undefined
    // An optional part that the URL has left out.
    if (params[name] === undefined) continue
    parts.push(text.slice(start, at), { name, sign: Array.isArray(params[name]) ? '*' : ':' })
    for (const character of textOf(params[name])) {
      at += text[at] === '%' ? 3 * Buffer.byteLength(character) : character.length
    }
    start = at
  }
  const hasAll = parts.length === 2 * Object.keys(params).length
  return hasAll ? [...parts, text.slice(start)] : undefined
}

function textOf(value: Params[string] = ''): string {
  return typeof value === 'string' ? value : value.join('/')
}
