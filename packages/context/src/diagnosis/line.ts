import type { Diagnosis, Wait } from '@curfew/core'

/** How many waits of each list a line names. */
const MAX_NAMED = 3
/** It leaves out sums below this share of the longest wait. */
const NEGLIGIBLE = 0.05
/** With nothing open, it says so unless the sums explain this share of the request's time. */
const EXPLAINED = 0.8

type Lists = Pick<Diagnosis, 'waitingOn' | 'spent'>

/** `lists` as the diagnosis of a request that has run for `elapsed` ms. Its line begins with `heading`. */
export function withLine(heading: string, elapsed: number, lists: Lists): Diagnosis {
  return Object.defineProperty(lists, 'toString', { value: () => lineOf(heading, elapsed, lists) })
}

function lineOf(heading: string, elapsed: number, { waitingOn, spent }: Lists): string {
  const longest = Math.max(waitingOn[0]?.elapsed ?? 0, spent[0]?.elapsed ?? 0)
  const open = merge(waitingOn).map((wait) => `${name(wait)} for ${wait.elapsed} ms${site(wait)}`)
  const ended = spent
    .filter((sum) => sum.elapsed > longest * NEGLIGIBLE)
    .map((sum) => `${sum.elapsed} ms on ${name(sum)}${site(sum)}`)
  const isExplained = spent.reduce((total, sum) => total + sum.elapsed, 0) > elapsed * EXPLAINED
  if (open.length === 0 && !isExplained) open.push('nothing that Curfew can see')
  const part = (verb: string, all: string[]): string[] =>
    all.length > 0 ? [`${verb} ${all.slice(0, MAX_NAMED).join(', ')}`] : []
  const line = `${heading}: ${[...part('waiting on', open), ...part('spent', ended)].join('; ')}`
  // A host or a name may come from a request, and must not begin a line of its own.
  return line.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, '?')
}

/** The first of each kind and target, with how many there are. */
function merge(waits: readonly Wait[]): (Wait & { count: number })[] {
  const alike = (wait: Wait): Wait[] => waits.filter(({ kind, target }) => kind === wait.kind && target === wait.target)
  return waits.filter((wait) => alike(wait)[0] === wait).map((wait) => ({ ...wait, count: alike(wait).length }))
}

function name({ kind, target, count }: Wait & { count: number }): string {
  return `${count > 1 ? `${count} × ` : ''}${kind} (${target})`
}

function site({ callSite }: Wait): string {
  return callSite ? ` at ${callSite}` : ''
}
