import type { CallLimit } from './call-limit.ts'

type Pair = [name: string, value: unknown]

/** The options of an undici call, with the budget headers of `limit`. The caller's own objects are not changed. */
export function withBudgets<Options extends { headers?: unknown }>(options: Options, limit: CallLimit): Options {
  if (limit.budgets(() => undefined).length === 0) return options
  const headers = Object(options.headers ?? {})
  const isList = Symbol.iterator in headers
  const given = isList ? pairsOf([...headers]) : Object.entries(headers)
  const isNamed = ([name]: Pair, wanted: string): boolean => String(name).toLowerCase() === wanted
  const budgets = limit.budgets((name) => given.find((pair) => isNamed(pair, name))?.[1])
  const pairs = [...given.filter((pair) => !budgets.some(([name]) => isNamed(pair, name))), ...budgets]
  return { ...options, headers: isList ? pairs.flat() : Object.fromEntries(pairs) }
}

/** undici takes an iterable of pairs, or one flat list of names and values. */
function pairsOf(list: unknown[]): Pair[] {
  if (Array.isArray(list[0])) return list as Pair[]
  return list.flatMap((name, index): Pair[] => (index % 2 === 0 ? [[name as string, list[index + 1]]] : []))
}
